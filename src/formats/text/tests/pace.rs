use super::*;
use crate::model::Minutes;
use crate::testing::sprint;
use crate::wording::Lang;

/// Points, a history and what goes with them, as they were first released.
const LEARNED: &str = r#"start 2027-01-04
focus 6h
goal "Saved cards in production"
limit 20p
days 10

people:
Ana in Backend
Dan in Backend in Frontend

history:
"Sprint 20" 2p in 120h out
"Sprint 21" 17p in 120h
"Sprint 22" 21p in 120h

to plan in order:
"PAY-2 Card API" 5p 3 for Backend epic "PAY-1 Saved cards"
"PAY-7 Audit log" 0.5p 3 guessed
"PAY-9 Dark mode" 8p 2 later

committed:
"PAY-2 Card API" 5p 1 6

imported with:
learn yes
all-sprints yes
"#;

fn lengths(text: &str) -> Vec<u32> {
    sprint(text).tasks.iter().map(|task| task.length).map(|Minutes(length)| length).collect()
}

#[test]
fn a_point_takes_the_time_of_the_last_six_sprints_unless_it_is_set() {
    assert_eq!(lengths(LEARNED), [1895, 190, 3030]);
    for point in ["point 7h", "point 7h guessed", "Point: 7 hours"] {
        assert_eq!(lengths(&format!("{point}\n{LEARNED}")), [2100, 210, 3360]);
    }
    let seven = format!("old 99p in 1h\n{}none 0p in 1h\n", "S 2p in 1h\n".repeat(5));
    assert_eq!(lengths(&format!("days 1\nto plan in order:\na 5p 1\nhistory:\n{seven}")), [180]);
}

#[test]
fn what_read_before_the_new_words_keeps_its_meaning() {
    let titles = [
        "Goal of the sprint",
        "Goal: ship it",
        "Point of sale",
        "Point 1",
        "Point 3b",
        "Limit 5",
        "Limit work in progress",
    ];
    for title in titles {
        for rest in ["1\n0\n0", "days 1\nto plan:", "days 1\nto plan in order:"] {
            assert_eq!(sprint(&format!("{title}\n{title}\n{rest}")).settings, sprint(rest).settings, "{title}");
        }
    }
    assert_eq!(sprint("limit 5h\ndays 1\nto plan:").settings.limit, None);
    assert!(sprint("days 1\nHistory:\nIt began in May.\nto plan in order:").past.is_empty());
    let named =
        sprint("days 1\npeople:\nlater in epic\nto plan in order:\npoint 1 1 for all epic\nlimit 1 1 for later");
    assert_eq!((named.tasks.len(), named.rules.len()), (2, 2));
    assert_eq!(sprint("days 1\nto plan in order:\nimported with:\npoint 4h").settings.point, None);
}

#[test]
fn a_mistake_is_named_with_its_fix() {
    for (text, cause) in [
        ("days 1\nto plan in order:\na 5p 1", "Add a line such as “point 6h”"),
        ("limit 5p\ndays 1\nto plan in order:", "how long a point takes"),
        ("days 1\nhistory:\nS 0p in 9h\nto plan in order:\na 5p 1", "sprints that finished points"),
        ("point 2h\ndays 1\nto plan:\na 5p 1", "Points are for a sprint in order"),
        ("days 1\nhistory:\nS 5p in 9h\nto plan:", "or remove “history:”"),
        ("days 1\nto plan:\na 1 1 later", "or remove “later”"),
        ("days 1\nhistory:\nS 5p 9h\nto plan in order:", "17p in 120h"),
        ("days 1\nhistory:\nS 5x in 9h\nto plan in order:\na 5p 1", "points or hours"),
        ("days 1\nhistory:\nS 5p in 0h\nto plan in order:", "more than zero"),
        ("point 1h\ndays 1\nto plan in order:\na 0p 1", "more than zero"),
        ("point 1h\ndays 1\nto plan in order:\na 0.125p 1", "at most two decimals"),
        ("point 1h\ndays 1\nto plan in order:\na 999999p 1", "too large"),
        ("point 0h\ndays 1\nto plan in order:", "more than zero"),
        ("limit -3h\ndays 1\nto plan in order:", "such as 50p or 250h"),
        ("limit 3h\nlimit 4h\ndays 1\nto plan in order:", "already set on line 1"),
        ("days 1\nto plan in order:\nlimit 3h", "Move “limit” above"),
        ("days 1\nto plan in order:\na 1 1 epic A epic B", "already has “epic”"),
        ("days 1\nto plan in order:\na 1 1 epic", "For the epic"),
    ] {
        let problems = read_input(text, Limits::COMMAND).result.unwrap_err();
        let [english, romanian] = [Lang::En, Lang::Ro].map(|lang| lang.first_problem(&problems));
        assert!(problems.items.len() == 1 && english.contains(cause) && english != romanian, "{text}: {english}");
    }
    let notes = read_input("limit 50\ndays 1\nto plan in order:", Limits::COMMAND).notes;
    assert!(Lang::En.remark(&notes.items[0].remark).ends_with("write: limit 50h, limit 50p"));
}
