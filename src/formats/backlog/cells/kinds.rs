//! Reads what type of work a row is.

use crate::formats::backlog::words::{Lexicon, folded, phrase, words};

/// From the largest down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Epic,
    Story,
    Task,
    Subtask,
}

static KINDS: Lexicon<Kind> = Lexicon::new(&[
    (Kind::Epic, "epic,epics,épica,épico,épique,epopee,epos,epik,initiative,эпик,史诗,长篇故事,エピック,에픽"),
    (Kind::Story, "story,user story,historia,historia de usuario,récit,storia,verhaal,история"),
    (Kind::Task, "task,tarea,tarefa,tâche,aufgabe,attività,taak,zadanie,sarcină,задача"),
    (
        Kind::Subtask,
        "subtask,sub-task,subtarea,subtarefa,sous-tâche,unteraufgabe,sottotask,subtaak,podzadanie,subsarcină,подзадача,子任务,サブタスク,하위 작업",
    ),
]);

pub fn named(cell: &str) -> Option<Kind> {
    KINDS.get(&phrase(cell))
}

/// The kind that a title names, as in `Epic 2: Payments` or `[Story] Refunds`.
pub fn of_title(title: &str) -> Option<Kind> {
    let label = folded(&title[..title.find([':', ']']).filter(|&end| end < 30)?]);
    KINDS.get(&words(&label).filter(|word| word.parse::<u32>().is_err()).collect::<Vec<&str>>().join(" "))
}
