/* By priority, each event takes the first slot with room for it. Can you spot the flaw? */
#include <stdio.h>

struct Event { char id[32]; int hours, priority, tried; } events[2000];
int days, busy[400][17];
char *starts[400][17];

int first_slot(int hours, int *day, int *start) {
    for (*day = 1; *day <= days; ++*day)
        for (int hour = 9, run = 0; hour < 17; hour++) {
            run = busy[*day][hour] ? 0 : run + 1;
            *start = hour - hours + 1;
            if (run == hours) return 1;
        }
    *day = *start = -1;
    return 0;
}

int main(void) {
    int count, day, start, hours, planned = 0;
    for (scanf("%d %d", &days, &count); count > 0; count--) {
        scanf("%*s %d %d %d", &day, &start, &hours);
        while (hours--) busy[day][start++] = 1;
    }
    scanf("%d", &count);
    for (int i = 0; i < count; i++) scanf("%31s %d %d", events[i].id, &events[i].hours, &events[i].priority);
    first_slot(events[0].hours, &day, &start);
    printf("%d %d\n", day, start);

    for (int turn = 0; turn < count; turn++) {
        struct Event *next = NULL;
        for (int i = 0; i < count; i++)
            if (!events[i].tried && (!next || events[i].priority > next->priority)) next = &events[i];
        next->tried = 1;
        if (!first_slot(next->hours, &day, &start)) continue;
        starts[day][start] = next->id;
        for (hours = 0; hours < next->hours; hours++) busy[day][start + hours] = 1;
        planned++;
    }
    printf("%d\n", planned);
    for (day = 1; day <= days; day++)
        for (start = 9; start < 17; start++)
            if (starts[day][start]) printf("%s %d %d\n", starts[day][start], day, start);
    return 0;
}
