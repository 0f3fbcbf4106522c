//! The flags of a sprint's last import, which its next one starts from.

use clap::{Parser, ValueEnum};

use super::args::{Arguments, Command, Import};
use crate::formats::text::memos::Memos;

const REMEMBERED: [&str; 13] = [
    "point",
    "sprint",
    "assignee",
    "date-order",
    "priorities",
    "by-rank",
    "sheet",
    "header-row",
    "encoding",
    "column",
    "finished",
    "started",
    "not-started",
];

impl Import {
    /// These flags, and the last import's where these say nothing. The error is about one of those.
    pub fn after(&self, last: &Memos) -> Result<Self, String> {
        let flags = last.lines.iter().map(|memo| match memo.name.as_str() {
            "by-rank" => Ok("--by-rank".to_owned()),
            flag if REMEMBERED.contains(&flag) => Ok(format!("--{flag}={}", memo.value())),
            _ => Err(memo.to_string()),
        });
        let words = ["sprintfit", "import", "-"].map(|word| Ok(word.to_owned())).into_iter().chain(flags);
        let parsed = Arguments::try_parse_from(words.collect::<Result<Vec<String>, String>>()?);
        let Command::Import(last) =
            parsed.map_err(|error| error.to_string().lines().take(1).collect::<String>())?.command
        else {
            unreachable!("the words start with `import`")
        };
        let own = self.clone();
        let or_last = |own: Vec<String>, last| if own.is_empty() { last } else { own };
        Ok(Self {
            point: own.point.or(last.point),
            sprint: own.sprint.or(last.sprint),
            assignee: own.assignee.or(last.assignee.filter(|_| !own.team)),
            date_order: own.date_order.or(last.date_order),
            priorities: own.priorities.or(last.priorities),
            by_rank: own.by_rank || last.by_rank,
            sheet: own.sheet.or(last.sheet),
            header_row: own.header_row.or(last.header_row),
            encoding: own.encoding.or(last.encoding),
            column: if own.column.is_empty() { last.column } else { own.column },
            finished: or_last(own.finished, last.finished),
            started: or_last(own.started, last.started),
            not_started: or_last(own.not_started, last.not_started),
            ..own
        })
    }

    /// Those that shape a table, each with its value.
    pub fn table_flags(&self) -> Vec<(&'static str, String)> {
        let column = self
            .column
            .iter()
            .filter_map(|(role, header)| Some(format!("{}={header}", role.to_possible_value()?.get_name())));
        let values: [(&str, Vec<String>); 7] = [
            ("sheet", self.sheet.iter().cloned().collect()),
            ("header-row", self.header_row.iter().map(ToString::to_string).collect()),
            ("encoding", self.encoding.iter().cloned().collect()),
            ("column", column.collect()),
            ("finished", self.finished.clone()),
            ("started", self.started.clone()),
            ("not-started", self.not_started.clone()),
        ];
        values.into_iter().flat_map(|(flag, values)| values.into_iter().map(move |value| (flag, value))).collect()
    }
}
