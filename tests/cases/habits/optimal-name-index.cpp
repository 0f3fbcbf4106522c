// Globals that MinGW and Visual C++ have no function for.
#include <algorithm>
#include <fstream>
#include <iostream>
#include <set>
#include <string>
#include <tuple>
#include <vector>
using namespace std;

const string TABLE =
    "12345678 01224456 00112233 02346699 01223455 00112223 02346689 01223445 00111222 02345688 01123344 "
    "00012222 02345678 01122344 00011222 01234556 01122334 00011122 01234466 00234466 00011112 01234456 "
    "00234456 00001111 01233466 00123334 00000111 01233456 00122244 00000011 01224466 00122234 00000001 ";
struct Gap { int day, start, hours; };
struct Event {
    string id; int hours; long long priority;
};
vector<Gap> gaps;

bool fits(const vector<Event>& events) {
    for (size_t row = 0; row < TABLE.size(); row += 9) {
        int slack = 0;
        for (auto& gap : gaps) slack += gap.hours ? TABLE[row + gap.hours - 1] - '0' : 0;
        for (auto& event : events) slack -= TABLE[row + event.hours - 1] - '0';
        if (slack < 0) return false;
    }
    return true;
}

void solve(istream& in, ostream& out) {
    int days, n;
    in >> days >> n;
    vector<vector<int>> busy(days + 1, vector<int>(24));
    for (string id; n--;) {
        int day, start, hours;
        in >> id >> day >> start >> hours;
        while (hours--) busy[day][start++] = 1;
    }
    in >> n;
    vector<Event> todo(n), chosen;
    for (auto& event : todo) in >> event.id >> event.hours >> event.priority;
    for (int day = 1; day <= days; day++)
        for (int hour = 9; hour < 17; hour++) {
            if (busy[day][hour]) continue;
            if (hour == 9 || busy[day][hour - 1]) gaps.push_back({day, hour, 0});
            gaps.back().hours++;
        }
    auto first = find_if(gaps.begin(), gaps.end(), [&](Gap gap) { return n && gap.hours >= todo[0].hours; });
    if (first == gaps.end()) out << "-1 -1\n";
    else out << first->day << ' ' << first->start << '\n';
    sort(todo.begin(), todo.end(), [](const Event& a, const Event& b) { return tie(b.priority, a.hours) < tie(a.priority, b.hours); });
    for (auto& event : todo) {
        chosen.push_back(event);
        if (event.hours > 8 || !fits(chosen)) chosen.pop_back();
    }
    set<tuple<int, int, string>> plan;
    while (!chosen.empty()) {
        Event event = chosen.back();
        chosen.pop_back();
        for (auto& gap : gaps) {
            gap.hours -= event.hours;
            if (gap.hours >= 0 && fits(chosen)) {
                plan.insert(make_tuple(gap.day, gap.start, event.id));
                gap.start += event.hours;
                break;
            }
            gap.hours += event.hours;
        }
    }
    out << plan.size() << '\n';
    for (auto& line : plan) out << get<2>(line) << ' ' << get<0>(line) << ' ' << get<1>(line) << '\n';
}

int index, y1;

int main() {
    index = y1;
    ifstream in("input.txt");
    solve(in, cout);
}
