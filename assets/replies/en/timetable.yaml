comma: ", "
operators: {tra: Taiwan Railway, thsr: High Speed Rail}
classes:
  tze_chiang: Tze-Chiang
  tze_chiang_3000: Tze-Chiang 3000
  puyuma: Puyuma
  taroko: Taroko
  chu_kuang: Chu-Kuang
  fu_hsing: Fu-Hsing
  local: Local
  fast_local: Fast Local
  ordinary: Ordinary
  thsr: HSR
  other: Train
changes: {none: direct, one: 1 change, many: "{count} changes"}
duration: {both: "{h} h {m} min", hours: "{h} h", minutes: "{m} min"}
late: "{minutes} min late"
estimated: Times marked ~ are estimated from the headway or the stops around, not published.
long_wait: "One journey waits three hours or more at {stop}, perhaps overnight."
remarks:
  tour: "{train} is a tour or charter train and sells no ordinary tickets."
  group: "{train} is mainly for groups, so single tickets may not be on sale."
basis:
  borrowed: "I have no {source} timetable for that day, so these times are from the same weekday ({day}) and may differ."
  weekly: "{source} times are from the weekly timetable of {day}, without extra trains or later changes."
  undated: "{source} times are from the weekly timetable, without extra trains or later changes."
  missing: "I have no {source} timetable for that day, nor for the same weekday."
warnings: {borrowed: These times are from another day., estimated: These times are estimates.}
