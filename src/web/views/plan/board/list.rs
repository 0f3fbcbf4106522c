//! The rows that are listed, what the user has picked among them, and what each command does.

use std::rc::Rc;

use compact_str::CompactString;
use foldhash::HashSet;
use yew::prelude::*;

use crate::operations::{self, Destination, Listing};
use crate::web::rows::Row;
use crate::web::state::Edit;
use crate::web::views::ui::Ui;

pub type Id = CompactString;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Section {
    Sprint,
    Backlog,
}

impl Section {
    pub fn of(row: &Row) -> Self {
        if row.is_in_sprint { Self::Sprint } else { Self::Backlog }
    }

    pub fn name(self) -> &'static str {
        if self == Self::Sprint { "sprint" } else { "backlog" }
    }
}

/// Those that name a row act on the whole selection, if it is among that.
#[derive(Clone)]
pub enum Command {
    /// Or folds it again.
    Unfold(Id),
    /// Or deselects it. With Shift, that is for all since the last one.
    Select {
        id: Id,
        is_range: bool,
    },
    SelectAll(Section),
    Deselect,
    Move(Id, Destination),
    /// To a section, and perhaps to the place of a row in it.
    Drop(Id, Section, Option<Id>),
    PullIn(Id),
    PutBack(Id),
    Assign(Id, Option<CompactString>),
    ClosePreview,
}

/// Items that are about to be pulled in.
#[derive(Clone, PartialEq)]
pub struct Pull {
    pub ids: Vec<Id>,
    /// The row that they were dropped on. They come no lower than that.
    pub above: Option<Id>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Picks {
    pub unfolded: Option<Id>,
    pub selected: HashSet<Id>,
    last_selected: Option<Id>,
    pub pull: Option<Pull>,
}

#[derive(Clone)]
pub struct List {
    pub ui: Ui,
    pub all: Rc<Vec<Rc<Row>>>,
    /// Those that the filter lets through, the sprint's first.
    pub shown: Rc<Vec<Rc<Row>>>,
    pub picks: UseStateHandle<Picks>,
}

impl List {
    /// What a filter hides is not acted on.
    pub fn selection(&self) -> Vec<&Row> {
        self.shown.iter().map(Rc::as_ref).filter(|row| self.picks.selected.contains(&row.id)).collect()
    }

    fn targets(&self, id: &Id, is_wanted: impl Fn(&Row) -> bool) -> Vec<Id> {
        let is_selected = self.picks.selected.contains(id);
        let rows = self
            .shown
            .iter()
            .filter(|row| if is_selected { self.picks.selected.contains(&row.id) } else { row.id == id });
        rows.filter(|row| is_wanted(row)).map(|row| row.id.clone()).collect()
    }

    pub fn place(&self, id: &str) -> Option<usize> {
        self.shown.iter().position(|row| row.id == id)
    }

    fn listing(&self) -> Listing {
        let shown: HashSet<&Id> = self.shown.iter().map(|row| &row.id).collect();
        let ids =
            |is_it: &dyn Fn(&Row) -> bool| self.all.iter().filter(|row| is_it(row)).map(|row| row.id.clone()).collect();
        Listing { sprint: ids(&|row| row.is_in_sprint), hidden: ids(&|row| !shown.contains(&row.id)) }
    }

    pub fn act(&self, command: Command) {
        let mut picks = Picks::clone(&self.picks);
        match command {
            Command::Unfold(id) => picks.unfolded = (picks.unfolded.as_ref() != Some(&id)).then_some(id),
            Command::Select { id, is_range } => self.select(&mut picks, id, is_range),
            Command::SelectAll(section) => {
                picks
                    .selected
                    .extend(self.shown.iter().filter(|row| Section::of(row) == section).map(|row| row.id.clone()));
            }
            Command::Deselect => picks = Picks { unfolded: picks.unfolded, ..Picks::default() },
            Command::Move(id, to) => {
                let (ids, listing) = (self.targets(&id, |_| true), self.listing());
                self.ui.send(Edit::new(move |spec| operations::rearrange(spec, &ids, &listing, &to)));
            }
            Command::Drop(id, section, row) => self.land(&mut picks, &id, section, row),
            Command::PullIn(id) => picks.pull = Some(Pull { ids: self.targets(&id, Row::is_left_out), above: None }),
            Command::PutBack(id) => {
                let ids = self.targets(&id, |_| true);
                self.ui.send(Edit::new(move |spec| ids.iter().for_each(|id| operations::defer(spec, id))));
                picks = Picks::default();
            }
            Command::Assign(id, name) => {
                let ids = self.targets(&id, Row::can_be_assigned);
                self.ui.send(Edit::new(move |spec| {
                    for id in &ids {
                        operations::assign(spec, id, name.as_deref());
                    }
                }));
            }
            Command::ClosePreview => picks.pull = None,
        }
        self.picks.set(picks);
    }

    fn select(&self, picks: &mut Picks, id: Id, is_range: bool) {
        let Some(place) = self.place(&id) else { return };
        let anchor = if is_range { picks.last_selected.as_ref().and_then(|last| self.place(last)) } else { None };
        let (other_end, was_selected) = (anchor.unwrap_or(place), picks.selected.contains(&id));
        for row in &self.shown[place.min(other_end)..=place.max(other_end)] {
            if was_selected {
                picks.selected.remove(&row.id);
            } else {
                picks.selected.insert(row.id.clone());
            }
        }
        (picks.last_selected, picks.pull) = (Some(id), None);
    }

    fn land(&self, picks: &mut Picks, id: &Id, section: Section, row: Option<Id>) {
        let to = match row.clone() {
            Some(row) if self.place(&row) < self.place(id) => Destination::Above(row),
            Some(row) => Destination::Below(row),
            None => Destination::Top,
        };
        let (ids, listing) = (self.targets(id, |_| true), self.listing());
        let strangers = self.targets(id, |row| Section::of(row) != section);
        match section {
            _ if strangers.is_empty() => {
                self.ui.send(Edit::new(move |spec| operations::rearrange(spec, &ids, &listing, &to)));
            }
            Section::Sprint => picks.pull = Some(Pull { ids: strangers, above: row }),
            Section::Backlog => {
                self.ui.send(Edit::new(move |spec| operations::put_back(spec, &strangers, &listing, &to)));
            }
        }
    }
}
