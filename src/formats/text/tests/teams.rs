use proptest::prelude::any;

use super::*;
use crate::model::{MOST_PEOPLE, People, Person, Staffing, TaskIndex};
use crate::operations::assign;
use crate::testing::{edited, for_all, sprint, tiny_team};
use crate::wording::Lang;

const TEAM: &str = "days 5\npeople:\nIna in api\nOz in api in web hours 9:00-14:00\n\"Uma V.\" in web off 2\n";

#[test]
fn for_means_a_choice_or_a_meeting() {
    let people = |bits: &[u8]| bits.iter().map(|&bit| Person(bit)).collect::<People>();
    for (rule, who, is_meeting) in [
        ("", &[0, 1, 2][..], false),
        ("for Ina", &[0], false),
        ("for Ina or \"Uma V.\"", &[0, 2], false),
        ("for web", &[1, 2], false),
        ("FOR Ina AND Oz", &[0, 1], true),
        ("for all web due 2", &[1, 2], true),
        ("for Ina and web", &[0, 1, 2], true),
        ("for all due 2", &[0, 1, 2], true),
    ] {
        let sprint = sprint(&format!("{TEAM}to plan:\na 1h 1 {rule}"));
        assert_eq!(sprint.staffing(TaskIndex(0)), Staffing { people: people(who), is_meeting }, "{rule}");
    }
    let sprint = sprint(&format!("{TEAM}fixed:\na 1 9 1\nb 1 10 1 for web\nc 1 11 1 for Ina and Oz"));
    let busy: Vec<People> = sprint.fixed.iter().map(|event| event.people & sprint.everybody()).collect();
    assert_eq!(busy, [people(&[0, 1, 2]), people(&[1, 2]), people(&[0, 1])]);
}

#[test]
fn each_mistake_about_people_names_its_cause_in_both_languages() {
    let crowd = (3..=MOST_PEOPLE).map(|index| format!("P{index}")).collect::<Vec<_>>().join("\n");
    for (lines, english, romanian) in [
        ("to plan:\na 1 1 for Inna", "Did you mean Ina?", "Ai vrut să scrii Ina?"),
        ("to plan:\na 1 1 for Uma", "Did you mean \"Uma V.\"?", "„Uma”"),
        ("to plan:\na 1 1 for Ina and Oz or web", "cannot be mixed", "nu se poate combina"),
        ("to plan:\na 1 1 for Ina Oz", "between names", "între nume"),
        ("to plan:\na 1 1 for Ina for Oz", "already has a “for”", "are deja un „for”"),
        ("to plan:\na 4 1 for all split 1", "cannot be split", "nu se poate împărți"),
        ("to plan:\na 1 1 for web at 1 9:00", "needs to know its people", "să își știe persoanele"),
        ("fixed:\na 1 9 1 for Ina or Oz", "no choice of people", "la alegere"),
        ("Ina", "already used on line 3", "pe linia 3"),
        ("web", "already used on line 4", "pe linia 4"),
        ("Eli Z", "double quotes", "ghilimele"),
        ("Eli hours 9-12 hours 13-17", "already has hours", "deja un program"),
        (&crowd, "64 people", "64"),
    ] {
        let problems = read_input(&format!("{TEAM}{lines}"), Limits::COMMAND).result.unwrap_err().items;
        let [en, ro] = [Lang::En, Lang::Ro].map(|lang| lang.trouble(&problems[0].trouble));
        assert!(problems.len() == 1 && en.contains(english) && ro.contains(romanian), "{lines}: {en} {ro}");
    }
}

#[test]
fn a_team_reads_back_as_it_is_written_whatever_its_names() {
    let names = ["and", "all", "for", "7", "a b", "#", "\"", "Ț", "done", "fixed", "x,y"];
    for_all(1_000, any::<u64>(), |seed| {
        let mut original = sprint(&tiny_team(seed).0);
        original.rules.retain(|rule| !matches!(rule.condition, crate::model::Condition::For(_)));
        for (index, member) in original.team.iter_mut().enumerate() {
            member.name = names[(seed as usize % names.len() + index) % names.len()].into();
        }
        let text = Written(&original).to_string();
        let text = edited(&text, |spec, sprint| assign(spec, &sprint.tasks[0].id, Some(&sprint.team[1].name)));
        let read = sprint(&text);
        assert!(read.names(read.everybody()).eq(original.names(original.everybody())), "{text}");
        assert_eq!(read.staffing(TaskIndex(0)).people, People::only(Person(1)), "{text}");
        let busy = |sprint: &crate::model::Sprint| {
            sprint.fixed.iter().map(|it| it.people & sprint.everybody()).collect::<Vec<_>>()
        };
        assert_eq!(busy(&read), busy(&original), "{text}");
    });
}
