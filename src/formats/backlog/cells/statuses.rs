//! Reads whether work is finished.

use super::{dates, lengths};
use crate::formats::backlog::words::{Lexicon, folded, has_digit, phrase, words};

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Status {
    Waiting,
    Started,
    Finished,
}

static STATUSES: Lexicon<Status> = Lexicon::new(&[
    (
        Status::Finished,
        "done,closed,resolved,complete,completed,finished,fixed,shipped,released,deployed,delivered,merged,implemented,\
         canceled,cancelled,removed,rejected,declined,dropped,abandoned,obsolete,duplicate,archived,won't do,won't fix,\
         wont do,wont fix,wontfix,gata,finalizat,finalizată,terminat,terminată,închis,închisă,anulat,anulată,rezolvat,\
         rezolvată,făcut,făcută,efectuat,hecho,hecha,listo,finalizado,terminado,terminada,finalizada,completado,completada,\
         completo,cerrado,cerrada,resuelto,resuelta,cancelado,cancelada,concluído,concluída,itens concluídos,feito,\
         fechado,fechada,resolvido,resolvida,terminé,terminée,fini,finie,fait,fermé,fermée,résolu,résolue,clos,annulé,\
         annulée,fertig,erledigt,umgesetzt,\
         geschlossen,gelöst,abgeschlossen,abgebrochen,fatto,completato,completata,chiuso,chiusa,\
         risolto,risolta,annullato,gereed,klaar,voltooid,afgerond,gesloten,opgelost,gotowe,zrobione,zakończone,zamknięte,\
         rozwiązane,ukończone,готово,выполнено,сделано,закрыт,закрыта,закрыто,решено,решена,завершено,отменено,\
         完成,已完成,已关闭,已解决,完了,解決済み,クローズ,완료,종료,해결됨",
    ),
    (
        Status::Started,
        "in progress,inprogress,doing,active,started,ongoing,wip,committed,review,in review,code review,testing,in testing,qa,\
         in qa,in development,development,in dev,developing,working on it,in process,underway,stuck,blocked,\
         partial,partially,în lucru,în curs,în desfășurare,en curso,en progreso,en proceso,\
         em andamento,em progresso,en cours,in arbeit,in bearbeitung,wird ausgeführt,in corso,bezig,actief,in uitvoering,\
         w toku,w trakcie,в работе,进行中,正在进行,处理中,進行中,진행 중",
    ),
    (
        Status::Waiting,
        "to do,todo,open,opened,new,backlog,ready,planned,pending,waiting,on hold,triage,next,later,reopened,unstarted,\
         unresolved,incomplete,approved,proposed,draft,deferred,selected for development,sprint backlog,product backlog,\
         de făcut,nou,deschis,neînceput,por hacer,tareas por hacer,pendiente,abierto,abierta,a fazer,pendente,\
         tarefas pendentes,itens pendentes,aberto,à faire,ouvert,ouverte,zu erledigen,aufgaben,offen,neu,da fare,\
         da completare,aperto,te doen,nog doen,do zrobienia,otwarte,к выполнению,сделать,открыта,待办,未着手,해야 할 일,\
         not,no,non,nu,nicht,sin,não,pas,niet,nie,не",
    ),
]);

/// A status is known by how it begins, as in `Done (v2)`, `3 - Closed` and `Not done`.
pub fn status(cell: &str) -> Option<Status> {
    let text = folded(cell);
    let words: Vec<&str> = words(&text).filter(|word| !has_digit(word)).take(4).collect();
    let begun = (1..=words.len()).rev().find_map(|count| Some((count, STATUSES.get(&words[..count].join(" "))?)));
    match begun {
        // "Done when tested" and "Fixed price" are not finished, and "Done - v2" is.
        Some((count, Status::Finished)) if count < words.len() && !text.contains(['(', '-', ':', '/', ',', '[']) => {
            None
        }
        Some((_, status)) => Some(status),
        None => tick(cell).map(|is_ticked| if is_ticked { Status::Finished } else { Status::Waiting }),
    }
}

/// Whether a status, a resolution or a label says that work was closed without being done.
pub fn is_abandoned(cell: &str) -> bool {
    static ABANDONED: Lexicon<()> = Lexicon::new(&[(
        (),
        "canceled,cancelled,removed,rejected,declined,dropped,abandoned,obsolete,duplicate,duplicated,won't do,won't fix,\
         wont do,wont fix,wontfix,wontdo,will not do,will not fix,not planned,invalid,incomplete,not a bug,not a problem,\
         cannot reproduce,can't reproduce,not reproducible,works as designed,as designed,out of scope,deferred,cut,\
         anulat,anulată,respins,duplicat,cancelado,cancelada,duplicado,duplicada,rechazado,no se hará,não será feito,\
         annulé,annulée,doublon,abgebrochen,abgelehnt,duplikat,wird nicht gemacht,annullato,отменено,дубликат",
    )]);
    ABANDONED.of(cell).is_some()
}

pub fn tick(cell: &str) -> Option<bool> {
    static TICKS: Lexicon<bool> = Lexicon::new(&[
        (true, "x,y,yes,true,ok,da,adevărat,sí,sim,oui,ja,tak,да,verdadero,vrai,wahr"),
        (false, "n,no,false,nu,fals,não,non,nein,nee,nie,нет,falso,faux,falsch"),
    ]);
    let signs = [(true, ['✓', '✔', '✅', '☑']), (false, ['☐', '❌', '✗', '⬜'])];
    let by_sign = signs.iter().find(|(_, signs)| cell.starts_with(signs)).map(|&(is_ticked, _)| is_ticked);
    by_sign.or((cell == "[ ]").then_some(false)).or_else(|| TICKS.get(&phrase(cell)))
}

/// How much is done, from 0 to 1, by a cell under a header such as `Completed`. A bare number is out of `whole`.
pub fn progress(cell: &str, whole: f64) -> Option<f64> {
    let share = match cell.strip_suffix('%') {
        Some(percentage) => lengths::number(percentage.trim()).map(|number| number / 100.0),
        None => lengths::number(cell).filter(|&number| number <= 100.0).map(|number| number / whole),
    };
    let said = || status(cell).map(|status| f64::from(status == Status::Finished));
    share.or_else(said).or_else(|| dates::could_be_date(cell).then_some(1.0)).map(|share| share.min(1.0))
}

/// What the bare numbers in such a column are out of. A sheet keeps 25% as 0.25.
pub fn whole<'a>(values: impl Iterator<Item = &'a str>) -> f64 {
    if values.filter_map(lengths::number).any(|number| number > 1.0 && number <= 100.0) { 100.0 } else { 1.0 }
}
