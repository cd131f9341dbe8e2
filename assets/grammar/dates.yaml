# Days and ranges of days. The fields here are read by understanding/semantics/dates.py.
version: 1
include: [numbers, times, holidays]

slots:
  date: {type: date}
  # Days from the one under discussion.
  day_shift: {}

tags:
  NEAR_DAY:
    rules:
      - 今天: {days: 0, weight: 3}
      - 明天: {days: 1, weight: 4}
      - 後天: {days: 2, weight: 2}
      - 大後天: {days: 3}
      - 大大後天: {days: 4, weight: 0.1}
      - 今日 | 本日 | 今兒 個?: {days: 0, weight: 0.3}
      - 明日 | 明兒 個?: {days: 1, weight: 0.3}
      - 昨天 | 昨日 | yesterday | yesterdays: {days: -1, weight: 0.5}
      - 前天 | the? day before yesterday: {days: -2, weight: 0.2}
      - today | todays | this day: {days: 0, weight: 3}
      - tomorrow | tomorrows | tmrw | tmr: {days: 1, weight: 3}
      - the? day after (tomorrow|tmrw|tmr|next) | day after: {days: 2}
      - 今晚 | 今夜 | tonight | tonights | tonite: {days: 0, period: evening, weight: 2}
      - 今早 | 今晨: {days: 0, period: morning, weight: 0.3}
      - 明晚: {days: 1, period: evening, weight: 0.5}
      - 明早 | 明晨: {days: 1, period: morning, weight: 0.5}
      - 昨晚 | last night: {days: -1, period: evening, weight: 0.2}
      - (this|這 個?) PART_OF_DAY=period: {days: 0}

  WEEK:
    words: [星期, 禮拜, 週]
  WEEKDAY_NUMBER:
    words: {1: [一], 2: [二], 3: [三], 4: [四], 5: [五], 6: [六], 7: [日, 天]}
  WEEKDAY_FIGURE:
    numbers: {from: 1, to: 7, as: [digits]}
  WEEKDAY_NAME:
    words:
      1: [monday, mondays, mon]
      2: [tuesday, tuesdays, tue, tues]
      3: [wednesday, wednesdays, wed, weds]
      4: [thursday, thursdays, thu, thur, thurs]
      5: [friday, fridays, fri]
      6: [saturday, saturdays, sat]
      7: [sunday, sundays]
  WEEKDAY:
    rules:
      - WEEK WEEKDAY_NUMBER: {weight: 5}
      - WEEK WEEKDAY_FIGURE: {weight: 0.2}
      - WEEKDAY_NAME: {weight: 3}
      - sun before(DAY_OF_MONTH|MONTH_NAME|CLOCK): 7
  WHICH_WEEK:
    words: {0: [這, 這個, 本, 這一], 1: [下, 下個, 下一], 2: [下下, 下下個], -1: [上, 上個], -2: [上上, 上上個]}
  A_WEEK:
    rules:
      - WHICH_WEEK=week WEEK
      - (this|the current) (week|weeks) | the (entire|whole|school|work)? week | the rest of the week: {week: 0}
      - the? (next|following) (week|weeks): {week: 1}
      - the week after next: {week: 2, weight: 0.1}
      - (last|previous) (week|weeks): {week: -1, weight: 0.2}
  WEEK_DAY:
    rules:
      - WEEKDAY=weekday: {weight: 3}
      - WHICH_WEEK=week WEEKDAY=weekday: {weight: 5}
      - A_WEEK (的|on)? WEEKDAY=weekday
      - WEEKDAY=weekday (of|in)? A_WEEK
      - this WEEKDAY=weekday
      - (this|the)? (coming|upcoming) WEEKDAY=weekday: {not_today: 1, weight: 0.3}
      - the? (next|following) WEEKDAY=weekday: {week: 1}
      - (last|previous|past) WEEKDAY=weekday: {week: -1, weight: 0.2}
      - WEEKDAY=weekday after next: {week: 2, weight: 0.1}

  MONTH_NUMBER:
    numbers: {from: 1, to: 12, as: [digits, two_digits, zh]}
  MONTH_FIGURE:
    numbers: {from: 1, to: 12, as: [digits, two_digits]}
  MONTH_NAME:
    words:
      1: [january, jan]
      2: [february, feb]
      3: [march, mar]
      4: [april, apr]
      5: [may]
      6: [june, jun]
      7: [july, jul]
      8: [august, aug]
      9: [september, sept, sep]
      10: [october, oct]
      11: [november, nov]
      12: [december, dec]
  DAY_NUMBER:
    numbers: {from: 1, to: 31, as: [digits, two_digits, zh]}
  DAY_FIGURE:
    numbers: {from: 1, to: 31, as: [digits, two_digits]}
  DAY_IN_WORDS:
    numbers: {from: 1, to: 31, as: [en]}
  ORDINAL_WORD:
    numbers: {from: 1, to: 31, as: [en_ordinal]}
  ORDINAL:
    rules:
      - ORDINAL_WORD
      - DAY_FIGURE (st|nd|rd|th)
  DAY_OF_MONTH:
    rules: [ORDINAL, DAY_FIGURE, DAY_IN_WORDS]
  DAY_MARK:
    words: [號, 日]
  RELATIVE_MONTH:
    rules:
      - WHICH_WEEK=month_offset 月
      - (this|the current|the) month: {month_offset: 0}
      - the? (next|following) month: {month_offset: 1}
      - last month: {month_offset: -1, weight: 0.2}

  YEAR_NUMBER:
    rules:
      - FOUR_FIGURES
      - DIGIT=a DIGIT=b DIGIT=c DIGIT=d: $a * 1000 + $b * 100 + $c * 10 + $d
      - two thousand and? NUMBER=n | twenty MINUTE=n: 2000 + $n
  YEAR:
    rules:
      - 西元? YEAR_NUMBER=year 年?
      - 民國 CODE=n 年?: {year: $n + 1911}
      - THREE_FIGURES=n 年: {year: $n + 1911}
      - 今年 | this year: {year_offset: 0}
      - 明年 | next year: {year_offset: 1}
      - 後年: {year_offset: 2, weight: 0.2}
  THREE_FIGURES:
    digits: [3]
  SEPARATOR:
    words: [/, "-", .]

  MONTH_AND_DAY:
    rules:
      - MONTH_NUMBER=month 月 DAY_NUMBER=day DAY_MARK: {weight: 6}
      - MONTH_NUMBER=month 月 DAY_NUMBER=day not_before(POINT)
      - NUMBER=month 月 NUMBER=day DAY_MARK: {weight: 0.002}
      - MONTH_NUMBER=month 月 (底|最後一天): {nth: -1, weight: 0.1}
      - MONTH_NUMBER=month 月 的? 第 DIGIT=nth 個 WEEKDAY=weekday: {weight: 0.1}
      - (農曆|陰曆) MONTH_NUMBER=month 月 初? DAY_NUMBER=day DAY_MARK?: {calendar: lunar, weight: 0.2}
      - MONTH_NUMBER=month 月 初 DAY_NUMBER=day: {calendar: lunar, weight: 0.1}
      - (農曆? 正月 初?|大年初|年初|初) DAY_NUMBER=day: {calendar: lunar, month: 1, weight: 0.1}
      - MONTH_FIGURE=month / DAY_FIGURE=day: {weight: 2}
      - DAY_FIGURE=day / MONTH_FIGURE=month: {weight: 0.2}
      - FIGURES=month / FIGURES=day: {weight: 0.002}
      - MONTH_FIGURE=month (-|.) DAY_FIGURE=day not_before(MERIDIEM|POINT|COUNTED): {weight: 0.1}
      - MONTH_NAME=month the? DAY_OF_MONTH=day not_before(MERIDIEM): {weight: 3}
      - the? DAY_OF_MONTH=day (of|day of)? MONTH_NAME=month: {weight: 3}
      - the? ORDINAL=nth WEEKDAY=weekday (of|in) (MONTH_NAME=month|RELATIVE_MONTH): {weight: 0.2}
      - the? last (WEEKDAY=weekday|day) (of|in) (MONTH_NAME=month|RELATIVE_MONTH): {nth: -1, weight: 0.2}
  CALENDAR_DAY:
    rules:
      - MONTH_AND_DAY: {weight: 8}
      - YEAR 的? MONTH_AND_DAY
      - MONTH_AND_DAY (of|SEPARATOR)? YEAR
      - FOUR_FIGURES=year SEPARATOR MONTH_FIGURE=month SEPARATOR DAY_FIGURE=day
      - THREE_FIGURES=n SEPARATOR MONTH_FIGURE=month SEPARATOR DAY_FIGURE=day: {year: $n + 1911, weight: 0.3}
      - MONTH_FIGURE=month SEPARATOR DAY_FIGURE=day SEPARATOR TWO_FIGURES=n: {year: $n + 2000, weight: 0.2}
      - DAY_FIGURE=day (-|.) MONTH_FIGURE=month (-|.) FOUR_FIGURES=year: {weight: 0.05}
      - RELATIVE_MONTH 的? DAY_NUMBER=day DAY_MARK
      - the? DAY_OF_MONTH=day day? of? RELATIVE_MONTH | RELATIVE_MONTH on? the? ORDINAL=day
      - DAY_NUMBER=day DAY_MARK not_before(NUMBERED)
      - the ORDINAL=day not_before(NUMBERED)
      - (DAY_FIGURE=day (st|nd|rd|th)) not_before(NUMBERED): {weight: 0.5}
      - 月底 | the? end of the month: {month_offset: 0, nth: -1, weight: 0.1}
  # After these, a number counts something other than days. Each domain adds its own.
  NUMBERED:
    words: [one, option, time, floor, class, thing, song, 出口, 線]

  DAY:
    rules:
      - NEAR_DAY: {weight: 8}
      - WEEK_DAY: {weight: 6}
      - CALENDAR_DAY: {weight: 4}
      - WEEK_DAY CALENDAR_DAY | CALENDAR_DAY WEEKDAY=weekday
      - WEEKDAY=weekday the? DAY_OF_MONTH=day not_before(MERIDIEM|POINT|MINUTE|oclock|:|.): {weight: 0.2}
      - (the? next|this|the|下個|這個)? HOLIDAY (當天|那天|期間|連假|假期)?
      - YEAR 的? HOLIDAY | HOLIDAY of? YEAR: {weight: 4}

  DAYS:
    rules:
      - COUNT=n (天|day|days): $n
      - COUNT=n (個? WEEK|week|weeks): $n * 7
      - a fortnight | 半個月: 14
  MONTHS:
    rules:
      - COUNT=n (個月|month|months): $n
      - COUNT=n (年|year|years): $n * 12
  STRETCH:
    rules:
      - DAYS=plus_days
      - MONTHS=plus_months
  SHIFTED_DAY:
    rules:
      - STRETCH (後|之後|以後|later|from now|hence): {weight: 2}
      - (in|再? 過|after) STRETCH time?
      - STRETCH (from|after|on) DAY | DAY 的? STRETCH (後|之後)
      - DAYS=n (前|之前|以前|ago): {plus_days: -$n, weight: 0.3}
      - DAYS=n before DAY | DAY 的? 前 DAYS=n: {plus_days: -$n, weight: 0.3}
      - the? day after DAY | DAY 的? (隔天|隔日|第二天): {plus_days: 1, weight: 0.1}
      - the? day before DAY: {plus_days: -1, weight: 0.1}

  DAY_RANGE:
    rules:
      - A_WEEK: {weight: 4}
      - (WHICH_WEEK=week)? 週末 | (this|the|this coming|the coming)? (weekend|weekends): {weekend: true, weight: 2}
      - next weekend: {weekend: true, week: 1, weight: 0.3}
      - 今明 兩? 天 | 今天 (和|跟)? 明天: {days: 0, length: 2, weight: 0.3}
      - 明後 兩? 天: {days: 1, length: 2, weight: 0.3}
      - RELATIVE_MONTH: {weight: 0.3}
      - MONTH_NUMBER=month 月 份? | in MONTH_NAME=month: {weight: 0.1}
      - (接下來|未來|最近|這|往後|the? (next|coming|upcoming)) 的? DAYS=length: {weight: 2}
      - DAYS=length (內|之內|以內) | within DAYS=length: {weight: 0.3}
      - DAYS=length before(的? FORECAST_WORD): {weight: 6}
      - (this|the)? (coming|upcoming) (week|days) | 近期 | 近日 | 一整週: {length: 7}
      - (過去|the? (last|past)) DAYS=n: {days: -$n, length: $n, weight: 0.2}
      - DAY (到|至|-|~|to|till|until|through) DAY=until: {weight: 0.5}
      - between DAY and DAY=until: {weight: 0.1}
      - MONTH_AND_DAY (到|至|-|~|to) (DAY_NUMBER=day DAY_MARK?)=until not_before(POINT|MERIDIEM): {weight: 0.1}
  FORECAST_WORD:
    words: [天氣, 預報, 氣象, forecast, weather]

  NEXT_DAY:
    rules:
      - the? (next|following) day: {days: 1}

  # "Not tomorrow, Saturday": the day that is refused gives no slot.
  REFUSED_DAY:
    target: true
    rules:
      - (不是|不要|not|instead of|rather than) (on|at)? (DAY|TIME_OF_DAY)=refused not_before(以前|之前|前)

  DATE:
    target: true
    rules:
      - DAY=date: {weight: 20}
      - on DAY=date: {weight: 2}
      - on (DAY_FIGURE=day)=date before(EDGE|at): {weight: 2}
      - DAY_RANGE=date: {weight: 4}
      - SHIFTED_DAY=date
      - NEXT_DAY=date: {day_shift: 1}
      - (隔天|隔日|第二天|後一天|the day after that?) not_after(DAY 的?): {day_shift: 1, score: -4}
      - (前一天|the day before that?|the previous day) not_after(DAY 的?) not_before(DAY): {day_shift: -1, score: -4}
      - (SHIFTED_DAY on WEEKDAY=on_weekday)=date: {weight: 0.1}
