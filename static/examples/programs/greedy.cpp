// By priority, each event takes the first slot with room for it. Can you spot the flaw?
#include <algorithm>
#include <iostream>
#include <map>
#include <set>
#include <string>
#include <vector>
using namespace std;

struct Event { string id; int hours, priority; };
using Slot = pair<int, int>;
int days;
set<Slot> busy;

void occupy(Slot slot, int hours) {
    while (hours--) busy.insert({slot.first, slot.second + hours});
}

Slot first_slot(int hours) {
    for (int day = 1; day <= days; day++)
        for (int hour = 9, run = 0; hour < 17; hour++) {
            run = busy.count({day, hour}) ? 0 : run + 1;
            if (run == hours) return {day, hour - hours + 1};
        }
    return {-1, -1};
}

int main() {
    int count;
    for (cin >> days >> count; count > 0; count--) {
        string id;
        int day, start, hours;
        cin >> id >> day >> start >> hours;
        occupy({day, start}, hours);
    }
    cin >> count;
    vector<Event> events(count);
    for (Event& event : events) cin >> event.id >> event.hours >> event.priority;
    Slot first = first_slot(events[0].hours);
    cout << first.first << ' ' << first.second << '\n';

    stable_sort(events.begin(), events.end(), [](auto& a, auto& b) { return a.priority > b.priority; });
    map<Slot, string> plan;
    for (Event& event : events) {
        Slot slot = first_slot(event.hours);
        if (slot.first < 0) continue;
        occupy(slot, event.hours);
        plan[slot] = event.id;
    }
    cout << plan.size() << '\n';
    for (auto& [slot, id] : plan) cout << id << ' ' << slot.first << ' ' << slot.second << '\n';
}
