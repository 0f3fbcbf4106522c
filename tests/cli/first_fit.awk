# The usual greedy solution: each event, highest priority first, takes the first slot with room for it.
function find(hours,    day, start, hour) {
  for (day = 1; day <= days; day++)
    for (start = 9; start + hours <= 17; start++) {
      for (hour = start; hour < start + hours && !busy[day, hour]; hour++) continue
      if (hour == start + hours) return day " " start
    }
  return "-1 -1"
}
function occupy(day, start, hours) { while (hours--) busy[day, start + hours] = 1 }
NR == 1 { days = $1 }
NF == 4 { occupy($2, $3, $4) }
NF == 3 { id[++tasks] = $1; size[tasks] = $2; priority[tasks] = $3 }
END {
  print tasks ? find(size[1]) : "-1 -1"
  for (level = 5; level >= 1; level--)
    for (task = 1; task <= tasks; task++)
      if (priority[task] == level && split(find(size[task]), slot) && slot[1] > 0) {
        occupy(slot[1], slot[2], size[task])
        plan[slot[1], slot[2]] = id[task]
        planned++
      }
  print planned + 0
  for (day = 1; day <= days; day++)
    for (hour = 9; hour < 17; hour++)
      if ((day, hour) in plan) print plan[day, hour], day, hour
}
