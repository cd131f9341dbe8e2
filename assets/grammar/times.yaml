# Clock times and parts of the day. The fields here are read by understanding/semantics/times.py.
version: 1
include: [numbers]

slots:
  time: {type: time}
  time_end: {type: time}
  period: {type: period}
  now: {}

tags:
  HOUR:
    numbers: {from: 1, to: 12, as: [digits, zh, en]}
  LATE_HOUR:
    numbers: {from: 13, to: 24, as: [digits, zh]}
    words: {0: ["0", 零]}
  PADDED_HOUR:
    numbers: {from: 0, to: 9, as: [two_digits]}
  ANY_HOUR:
    rules:
      - HOUR=hour: {weight: 6}
      - LATE_HOUR=hour
      - PADDED_HOUR=hour: {exact: true}
  MINUTE:
    numbers: {from: 10, to: 59, as: [digits, zh, en]}
    words: {0: ["00"], 5: ["05", 零五, oh five, o five]}
  FEW_MINUTES:
    numbers: {from: 1, to: 9, as: [digits, two_digits, zh, en]}
  # Most times that people name are round ones.
  ROUND_MINUTE:
    words: {10: [十], 15: [十五], 20: [二十], 30: [三十], 40: [四十], 45: [四十五], 50: [五十]}
  SAID_MINUTE:
    rules: [ROUND_MINUTE, MINUTE]
  SMALL_STEP:
    words: {5: [five], 10: [ten], 20: [twenty], 25: [twenty five]}
  TWO_FIGURES:
    numbers: {from: 0, to: 99, as: [two_digits]}
  HOUR_AND_MINUTE:
    digits: [3, 4]
  POINT:
    rules:
      - 點
      - 時: {weight: 0.1}
  MERIDIEM:
    words: {am: [am, a m], pm: [pm, p m]}
  SHORT_MERIDIEM:
    words: {am: [a], pm: [p]}

  PART_OF_DAY:
    words:
      dawn: [凌晨, 清晨, 一大早, 一早, 黎明, dawn, early morning]
      morning: [早上, 上午, 早晨, morning]
      noon: [中午, lunchtime, lunch time]
      afternoon: [下午, 午後, afternoon, after lunch]
      evening: [傍晚, 黃昏, 晚上, 晚間, evening]
      night: [半夜, 深夜, 夜裡, 夜間, 夜晚, night, late night, overnight]
  MEAL:
    words: {morning: [breakfast], noon: [lunch], evening: [dinner, supper]}
  DAY_PART:
    rules:
      - PART_OF_DAY=period: {weight: 10}
      - in? the PART_OF_DAY=period
      - at PART_OF_DAY=period: {weight: 0.3}
      - MEAL=period before((at|around) (CLOCK|BARE_CLOCK)): {score: -2}

  # These are times on their own.
  CLOCK:
    rules:
      - ANY_HOUR POINT: {weight: 6}
      - ANY_HOUR 點 (鐘|整|多)
      - ANY_HOUR POINT 半: {minute: 30, weight: 3}
      - ANY_HOUR POINT SAID_MINUTE=minute: {weight: 2}
      - ANY_HOUR POINT SAID_MINUTE=minute 分: {weight: 2}
      - ANY_HOUR POINT (零|過|又)? FEW_MINUTES=minute 分
      - ANY_HOUR 點 (過|又) SAID_MINUTE=minute 分?: {weight: 0.2}
      - ANY_HOUR 點 零 FEW_MINUTES=minute: {weight: 0.2}
      - ANY_HOUR 點 一刻: {minute: 15, weight: 0.3}
      - ANY_HOUR 點 三刻: {minute: 45, weight: 0.3}
      - ANY_HOUR 點 差 NUMBER=minutes_to 分 | 差 NUMBER=minutes_to 分 ANY_HOUR 點: {weight: 0.3}
      - ANY_HOUR 點 差 一刻 | 差 一刻 ANY_HOUR 點: {minutes_to: 15, weight: 0.2}
      - "ANY_HOUR : TWO_FIGURES=minute": {weight: 3}
      - "ANY_HOUR : TWO_FIGURES=minute (: TWO_FIGURES|分|hrs|h)": {weight: 0.3}
      - "ANY_HOUR : TWO_FIGURES=minute SHORT_MERIDIEM=meridiem before(EDGE)": {weight: 0.3}
      - ANY_HOUR (oclock|o clock|ish)
      - half past? ANY_HOUR oclock?: {minute: 30}
      - a? quarter (past|after) ANY_HOUR oclock?: {minute: 15}
      - a? quarter (to|till|before) ANY_HOUR oclock?: {minutes_to: 15}
      - NUMBER=minute (minutes|mins)? past ANY_HOUR oclock?
      - NUMBER=minutes_to (minutes|mins) (to|till|before) ANY_HOUR oclock?
      - SMALL_STEP=minutes_to to ANY_HOUR not_after(from|between): {weight: 2}
      # Out of range, so that 二十五點 is refused and not read as 五點.
      - NUMBER=hour 點 (NUMBER=minute 分)?: {weight: 0.05}
      - "NUMBER=hour : TWO_FIGURES=minute": {weight: 0.002}
  # These need am, pm, a part of the day or a word like "at".
  BARE_CLOCK:
    rules:
      - ANY_HOUR: {weight: 3}
      - ANY_HOUR MINUTE=minute
      - ANY_HOUR (oh|o) FEW_MINUTES=minute: {weight: 0.2}
      - ANY_HOUR . TWO_FIGURES=minute
      - HOUR_AND_MINUTE=n: {hour: $n // 100, minute: $n % 100, exact: true, weight: 0.5}

  TIME_OF_DAY:
    rules:
      - CLOCK: {weight: 4}
      - DAY_PART CLOCK: {weight: 6}
      - (CLOCK|BARE_CLOCK) MERIDIEM=meridiem: {weight: 4}
      - (CLOCK|BARE_CLOCK) MERIDIEM=meridiem DAY_PART
      - (CLOCK|BARE_CLOCK) DAY_PART not_before(CLOCK)
      - DAY_PART (at|around)? BARE_CLOCK MERIDIEM=meridiem?
      - DAY_PART (at|around) CLOCK MERIDIEM=meridiem?: {weight: 0.3}
      - (12|twelve)? (noon|midday|mid day) | 正午: {hour: 12, meridiem: pm, weight: 4}
      - (12|twelve)? (midnight|mid night) | 午夜 | 子夜: {hour: 12, meridiem: am, period: night}
      - 午夜 CLOCK: {period: night, weight: 0.1}

  MINUTES:
    rules:
      - COUNT=n (分鐘|minutes|minute|mins|min): $n
      - COUNT=n (個? 小時|個 鐘頭|hours|hour|hrs|hr): $n * 60
      - COUNT=n (個 半 (小時|鐘頭)|個? 小時 半|and a half hours|hours? and a half|hour and a half): $n * 60 + 30
      - COUNT=n (個? 小時|hours|hour) (又|and)? NUMBER=m (分 鐘?|minutes|mins): $n * 60 + $m
      - 半 個? (小時|鐘頭) | half an hour | a half hour: 30
      - 一刻鐘 | a quarter of an hour: 15
  FROM_NOW:
    rules:
      - MINUTES=in_minutes (後|之後|以後|from now)
      # These count from the time under discussion, if there is one.
      - MINUTES=in_minutes later | 再? (晚|延後|往後) 個? MINUTES=in_minutes: {shift: true}
      - MINUTES=n (earlier|sooner) | 再? (早|提早|提前|往前) 個? MINUTES=n: {in_minutes: -$n, shift: true}
      - (in|再? 過|再) MINUTES=in_minutes (後|time)?
      - MINUTES=for_minutes (內|之內|以內) | (within|the? next|接下來|未來) 的? MINUTES=for_minutes: {in_minutes: 0}

  SOME_TIME:
    rules:
      - TIME_OF_DAY: {weight: 3}
      - BARE_CLOCK not_before(COUNTED)
  COUNTED:
    words: [people, person, persons, passengers, seats, seat, tickets, ticket, degrees, degree, minutes, hours, days,
            weeks, percent, dollars, miles, stops, of]
  TIME_PHRASE:
    rules:
      - TIME_OF_DAY: {weight: 20}
      - FROM_NOW: {weight: 4}
      - TIME_OF_DAY (左右|前後|以後|之後|過後|後|onwards|or so|or later|ish): {weight: 2}
      - (大約|大概|約|差不多|不要? 早於) TIME_OF_DAY 左右?
      - (after|not before|no earlier than|not earlier than) SOME_TIME
      - 不要 TIME_OF_DAY (以前|之前|前)
      - TIME_OF_DAY (到|至|-|~|to|till|until) TIME_OF_DAY=until (之間|中間)?
      - BARE_CLOCK (到|至|-|~|to) TIME_OF_DAY=until: {weight: 0.3}
      - between SOME_TIME and SOME_TIME=until
      - PART_OF_DAY=period BARE_CLOCK (到|至|-|~) TIME_OF_DAY=until: {weight: 0.2}

  TIME:
    target: true
    rules:
      - TIME_PHRASE=time: {weight: 20}
      - (at|around|about|at around|at about|from) TIME_PHRASE=time: {weight: 3}
      - (at|around|at around|at about) BARE_CLOCK=time not_before(COUNTED): {weight: 2}
      - (HOUR=hour MINUTE=minute)=time not_before(COUNTED): {weight: 0.2}
      - 從 TIME_PHRASE=time (開始|起)?: {weight: 0.2}
      - (leave|leaving|leaves|depart|departing|departs) (before|by) SOME_TIME=time_end: {weight: 0.5}
      - TIME_OF_DAY=time_end (以前|之前|前) (出發|開|發車|走): {weight: 0.5}

  PERIOD:
    target: true
    rules:
      - DAY_PART=period

  NOW:
    target: true
    rules:
      - 現在: {now: true, weight: 3}
      - 目前 | 當前 | 此刻 | 馬上 | 立刻 | 正在 | 等一下 | 等下 | 待會 兒?: {now: true}
      - right? now | currently | current | at (the|this) moment | right away | asap | as soon as possible: {now: true}
