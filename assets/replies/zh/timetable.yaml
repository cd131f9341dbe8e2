comma: 、
operators: {tra: 台鐵, thsr: 高鐵}
classes:
  tze_chiang: 自強
  tze_chiang_3000: 自強3000
  puyuma: 普悠瑪
  taroko: 太魯閣
  chu_kuang: 莒光
  fu_hsing: 復興
  local: 區間車
  fast_local: 區間快
  ordinary: 普快
  thsr: 高鐵
  other: 列車
changes: {none: 直達, one: 轉乘 1 次, many: "轉乘 {count} 次"}
duration: {both: "{h} 小時 {m} 分", hours: "{h} 小時", minutes: "{m} 分鐘"}
late: "晚 {minutes} 分"
estimated: 標示 ~ 的時間是依班距或前後站推估的，不是表定時刻。
long_wait: "有行程要在{stop}等三小時以上，可能得過夜。"
remarks:
  tour: "{train} 是觀光或專開列車，不單獨售票。"
  group: "{train} 是團體列車，個人不一定買得到票。"
basis:
  borrowed: "沒有這天的{source}時刻表，這裡用的是同一個星期幾（{day}）的，實際班次可能不同。"
  weekly: "{source}班次依 {day} 起的每週固定時刻表，不含加班車與之後的調整。"
  undated: "{source}班次依每週固定時刻表，不含加班車與之後的調整。"
  missing: "沒有這天的{source}時刻表，也沒有同一個星期幾的可以參考。"
warnings: {borrowed: 這是別天的時刻表，僅供參考。, estimated: 時間是推估的。}
