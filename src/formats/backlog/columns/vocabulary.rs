//! The words of headers, in the languages that trackers are most often used in.

use crate::formats::backlog::words::Lexicon;

/// What a word in a header is about. A compound, such as `Vorgangstyp`, is listed under each of its parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Concept {
    Task,
    Topic,
    Issue,
    Story,
    Epic,
    Title,
    Name,
    Summary,
    Description,
    Key,
    Id,
    Number,
    Type,
    Status,
    Category,
    Resolution,
    Done,
    Percent,
    Begun,
    Priority,
    Severity,
    Rank,
    Order,
    Estimate,
    Time,
    Remaining,
    Spent,
    Points,
    Size,
    Start,
    Due,
    Depends,
    Blocks,
    Inward,
    Outward,
    Parent,
    Indent,
    Assignee,
    Sprint,
    Labels,
    /// The name of Jira's wrapper around a team's own field.
    Custom,
    /// The column is about something that a plan has no use for, whatever else its header says.
    Foreign,
    Filler,
}

use Concept as C;

pub static VOCABULARY: Lexicon<Concept> = Lexicon::new(&[
    (
        C::Task,
        "task,tasks,subtask,subtasks,sub-task,sub-tasks,activity,activities,action,actions,todo,to do,what,event,card,chore,\
         assignment,sarcină,sarcini,sarcinii,activitate,activități,activității,eveniment,tarea,tareas,actividad,actividades,tarefa,\
         tarefas,atividade,atividades,tâche,tâches,aufgabe,aufgaben,attività,compito,taak,taken,zadanie,zadania,задача,задачи,任务,タスク,작업",
    ),
    (
        C::Issue,
        "issue,issues,item,items,ticket,work,bug,pbi,backlog,incidencia,trabajo,elemento,trabalho,problema,demande,élément,\
         vorgang,vorgangs,vorgangsschlüssel,vorgangstyp,issuetype,issuecode,issuesleutel,zgłoszenia,запроса,проблемы,\
         问题关键字,问题类型,事务密钥,事务类型,課題キー,課題タイプ,이슈",
    ),
    (
        C::Story,
        "story,stories,user story,user stories,userstory,us,use case,use cases,\
         feature,features,requirement,requirements,functionality,i want,need,historia,\
         historias,historia de usuario,historias de usuario,requisito,funcionalidad,funcionalidade,fonctionnalité,récit,anforderung,\
         poveste,cerință,история",
    ),
    (C::Topic, "activity,activities,subject,event,activitate,actividad,atividade,attività"),
    (C::Epic, "epic,epics,épica,épico"),
    (
        C::Title,
        "title,titlu,denumire,denumirea,título,titre,intitulé,titel,titolo,tytuł,название,заголовок,标题,タイトル,제목",
    ),
    (C::Name, "name,nume,numele,nombre,nome,nom,naam,nazwa,名称"),
    (
        C::Summary,
        "summary,rezumat,resumen,resumo,résumé,zusammenfassung,riepilogo,sommario,samenvatting,podsumowanie,тема,резюме,\
         概要,摘要,要約,요약",
    ),
    (
        C::Description,
        "description,desc,details,descriere,descrierea,descripción,descrição,beschreibung,descrizione,beschrijving,omschrijving,\
         opis,описание,描述,説明,설명",
    ),
    (
        C::Key,
        "key,cheie,cheia,clave,chave,clé,schlüssel,vorgangsschlüssel,chiave,sleutel,issuecode,issuesleutel,klucz,ключ,код,\
         问题关键字,事务密钥,課題キー,키",
    ),
    (C::Id, "id,cod,code,código,ref,identifier,identificador,identifiant,identyfikator,идентификатор,问题id,課題id"),
    (C::Number, "no,nr,num,number,número,numéro,nummer,crt,wbs"),
    (C::Type, "type,kind,tip,tipul,tipo,typ,vorgangstyp,issuetype,тип,问题类型,事务类型,課題タイプ,유형"),
    (
        C::Status,
        "status,state,stage,list,column,stare,starea,stadiu,estado,estatus,situação,estágio,\
         état,statut,stato,statusu,stan,statuskategorie,\
         statuscategorie,статус,статуса,状态,状态类别,ステータス,ステータスカテゴリ,상태",
    ),
    (
        C::Category,
        "category,categorie,categoría,kategorie,kategoria,statuskategorie,statuscategorie,категория,状态类别,ステータスカテゴリ,범주",
    ),
    (
        C::Resolution,
        "resolution,rezoluție,resolución,resolução,lösung,risoluzione,oplossing,rozwiązanie,решение,解决结果,解決状況,해결",
    ),
    (
        C::Done,
        "done,complete,completed,completion,finished,closed,resolved,canceled,cancelled,archived,progress,\
         gata,finalizat,terminat,progres,hecho,completado,completada,terminado,progreso,avance,concluído,progresso,terminé,fait,\
         avancement,erledigt,fertig,fortschritt,completato,voltooid,выполнено",
    ),
    (
        C::Priority,
        "priority,priorities,prio,pri,prioritization,prioritisation,importance,moscow,prioritate,prioritatea,importanță,importancia,\
         prioridad,\
         prioridade,priorité,priorität,priorità,prioriteit,priorytet,приоритет,优先级,優先度,우선 순위,우선순위",
    ),
    (C::Percent, "percent,percentage"),
    (C::Severity, "severity,urgency,severidad,sévérité"),
    (C::Rank, "rank,ranking"),
    (C::Order, "order,sort order,position,sequence,ordine,orden,ordem,ordre,reihenfolge,kolejność"),
    (C::Begun, "in progress,started,doing,wip,în lucru,en progreso,em andamento,en cours,in arbeit"),
    (
        C::Estimate,
        "estimate,estimates,estimated,estimation,est,duration,length,effort,efforts,durată,estimare,estimat,estimată,efort,\
         estimación,estimado,estimada,estimadas,estimados,duración,esfuerzo,estimativa,duração,esforço,durée,estimé,estimée,charge,pracochłonność,\
         schätzung,geschätzte,dauer,aufwand,stima,stimato,schatting,duur,estymacja,oszacowanie,szacowany,оценка,\
         初始预估,原始估算,初期見積もり,추정치",
    ),
    (
        C::Time,
        "time,hours,hour,hrs,hr,h,minutes,mins,min,days,timp,ore,minute,zile,tiempo,horas,minutos,días,tempo,temps,heures,jours,\
         zeit,stunden,minuten,tijd,uren,czas,godziny,время,часы",
    ),
    (
        C::Remaining,
        "remaining,left,rămas,rămase,rămasă,restante,restantes,restant,verbleibende,restzeit,restschätzung,restaufwand,rimanente,residua,\
         resterende,pozostały,pozostała,pozostałe,оставшееся,оставшаяся,剩余的估算,剩余估算,残余見積もり,남은",
    ),
    (
        C::Spent,
        "spent,logged,worked,lucrate,consumat,trabajado,empleado,gasto,consacré,passé,benötigte,impiegato,затраченное",
    ),
    (
        C::Points,
        "points,point,story points,story point,storypoints,sp,pts,puncte,puntos,pontos,punkte,punti,punten,punkty",
    ),
    (C::Size, "size,t-shirt,complexity,weight,complexitate,complejidad,tamaño,complexidade,complexité,tamanho,taille"),
    (C::Start, "start,starts,from,begin,not before,început,inicio,début,beginn,startdatum,inizio,rozpoczęcia,начала"),
    (
        C::Due,
        "due,deadline,end,finish,termen,limită,scadență,până la,vencimiento,límite,entrega,fin,vencimento,prazo,échéance,\
         fälligkeitsdatum,fällig,frist,ende,enddatum,\
         scadenza,vervaldatum,einddatum,termin,срок,到期日,截止日期,期限,기한",
    ),
    (
        C::Depends,
        "blocked by,depends,dependency,dependencies,after,predecessor,predecessors,prerequisite,prerequisites,blocat de,\
         blocată de,depinde,dependențe,după,depende,dependencias,dépend,dépendances,antériorité,\
         abhängigkeiten,vorgänger,dipendenze",
    ),
    (C::Blocks, "blocks,blocking,blochează,bloquea,bloqueia,bloque,blockiert,blocca,blokkeert,blokuje,блокирует"),
    (
        C::Inward,
        "inward,interne,interner,interna,interno,entrante,entrant,entrada,eingehende,eingehender,innen,ingresso,entrata,inkomende,inkomend,\
         przychodzące,wewnętrzne,входящая,входящие,внутренняя,내부",
    ),
    (
        C::Outward,
        "outward,externe,externer,externa,externo,saliente,sortant,salida,saída,ausgehende,ausgehender,außen,uscita,uitgaande,uitgaand,\
         wychodzące,zewnętrzne,исходящая,исходящие,внешняя,외부",
    ),
    (
        C::Parent,
        "parent,părinte,principal,padre,pai,übergeordnet,übergeordneter,übergeordnetes,principale,bovenliggend,bovenliggende,\
         nadrzędne,nadrzędny,родитель,родительская,父级,親,상위",
    ),
    (C::Indent, "indent,outline level"),
    (
        C::Assignee,
        "assignee,assignees,assigned,owner,owners,owned,responsible,who,members,member,resource,developer,responsabil,persoană,cine,\
         asignada,asignado,responsable,encargado,responsável,assignée,assigné,bearbeiter,zugewiesene,verantwortlich,assegnatario,\
         uitvoerder,toegewezen,przypisana,wykonawca,исполнитель,经办人,担当者,담당자",
    ),
    (C::Sprint, "sprint,sprints,iteration,iterație,iteración,спринт,冲刺,スプリント,스프린트"),
    (C::Labels, "labels,label,tags,etichete,etiquetas,étiquettes,stichwörter,etichette,etykiety,метки"),
    (
        C::Custom,
        "custom field,campo personalizado,champs personnalisés,champ personnalisé,benutzerdefinierte felder,\
         benutzerdefiniertes feld,campo personalizzato,aangepast veld,pole niestandardowe,пользовательское поле,自定义字段",
    ),
    (
        C::Foreign,
        "σ,goal,goals,objective,obiectiv,objetivo,objectif,ziel,cel,project,board,\
         reporter,creator,author,watchers,created,updated,modified,changed,url,spent,actual,actuals,logged,log,worked,\
         ratio,color,acceptance,criteria,risk,impact,value,notes,comment,comments,email,capacity,availability,available,count,\
         proiect,lucrate,consumat,proyecto,informador,creador,interesados,cambiada,trabajado,empleado,registrar,real,reales,relación,\
         riesgo,projeto,relator,criador,seguidores,alterada,gasto,razão,projet,rapporteur,créateur,observateurs,modifiée,consacré,\
         passé,projekt,geändert,benötigte,progetto,impiegato,projektu,проекта,затраченное",
    ),
    (
        C::Filler,
        "the,of,to,in,on,at,by,for,is,a,s,original,initial,planned,expected,required,target,total,date,day,utc,link,product,level,path,\
         person,de,la,du,des,del,da,do,d,dată,data,fecha,originale,persona,personne,ursprüngliche,spätestes,spätester,\
         datum,oorspronkelijke,osoba,\
         pierwotna,первоначальная,исполнения,최초",
    ),
]);
