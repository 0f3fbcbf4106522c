//! The problem in our own words, and the words of the page when it is embedded or is an exercise.

use super::Lang;

labels! {
    the_problem: "The problem", "Problema";
    problem_setting:
        "A sprint lasts some days, each from 9 to 17. Some events are fixed: each has a day, a start and a length in hours. Others are still to be planned: each has a length and a priority. An event is never cut, and no two overlap.",
        "Un sprint ține câteva zile, fiecare de la 9 la 17. Unele evenimente sunt deja planificate: fiecare are o zi, o oră de început și o durată în ore. Altele sunt de planificat: fiecare are o durată și o prioritate. Un eveniment nu se împarte, iar două nu se suprapun.";
    problem_a:
        "(a) Find the first free time that is long enough for the first event to plan.",
        "(a) Găsește primul interval liber destul de lung pentru primul eveniment de planificat.";
    problem_b:
        "(b) Plan as many events of the highest priority as fit, then of the next, and so on. A larger number is a higher priority.",
        "(b) Planifică cât mai multe evenimente cu prioritatea cea mai mare, apoi cu următoarea și așa mai departe. Un număr mai mare înseamnă o prioritate mai mare.";
    problem_form:
        "The input has the number of days, then the fixed events and those to plan, each list after its count. The output has the day and the hour of (a), or -1 -1. Then come the count of (b), and each event with its day and its start, in order of time.",
        "Intrarea are numărul de zile, apoi evenimentele planificate și cele de planificat, fiecare listă după numărul ei de elemente. Ieșirea are ziua și ora de la (a), sau -1 -1. Urmează numărul de evenimente de la (b) și fiecare eveniment cu ziua și ora lui, în ordine cronologică.";
    problem_credit:
        "The problem and its example are from NetRom's STL 2021 competency test.",
        "Problema și exemplul provin din testul de competență STL 2021 al firmei NetRom.";
    manual: "The manual", "Manualul (în engleză)";
    more_sharing: "Other ways to share", "Alte moduri de partajare";
    copy_iframe: "Copy an <iframe> for a web page", "Copiază un <iframe> pentru o pagină web";
    copy_exercise: "Copy a link that hides the plan, as an exercise", "Copiază un link care ascunde planul, ca exercițiu";
    copy_by_hand: "The browser did not allow copying. Copy it from here:", "Browserul nu a permis copierea. Copiază de aici:";
    open_in_full: "Open in Sprintfit", "Deschide în Sprintfit";
    exercise: "Exercise", "Exercițiu";
    exercise_task:
        "Plan this input. Type your answer, or drop a program in C, C++ or Python.",
        "Planifică această intrare. Scrie răspunsul sau trage un program în C, C++ sau Python.";
    no_verdict_yet: "Your verdict will be here.", "Verdictul tău va apărea aici.";
    run_a_program: "Run a program…", "Rulează un program…";
    printed_nothing: "The program gave no answer.", "Programul nu a dat niciun răspuns.";
    part_a_is_wrong: "Part (a) is wrong.", "Punctul (a) este greșit.";
}
