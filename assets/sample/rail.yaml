# The sample network, used until a real timetable is imported. Its times and train numbers are made up.
# Station names and positions: Taiwan Railway Corp. (Open Government Data License v1).
# High Speed Rail's stations are those of rail/operators.yaml.
stations:  # code, English name, latitude, longitude
  基隆: ["0900", Keelung, 25.132, 121.738]
  八堵: ["0920", Badu, 25.108, 121.729]
  七堵: ["0930", Qidu, 25.093, 121.714]
  汐止: ["0960", Xizhi, 25.068, 121.661]
  南港: ["0980", Nangang, 25.053, 121.607]
  松山: ["0990", Songshan, 25.049, 121.578]
  臺北: ["1000", Taipei, 25.048, 121.518]
  萬華: ["1010", Wanhua, 25.034, 121.500]
  板橋: ["1020", Banqiao, 25.014, 121.464]
  樹林: ["1040", Shulin, 24.991, 121.425]
  鶯歌: ["1070", Yingge, 24.954, 121.355]
  桃園: ["1080", Taoyuan, 24.989, 121.314]
  內壢: ["1090", Neili, 24.973, 121.258]
  中壢: ["1100", Zhongli, 24.954, 121.226]
  楊梅: ["1120", Yangmei, 24.914, 121.146]
  湖口: ["1160", Hukou, 24.903, 121.044]
  竹北: ["1180", Zhubei, 24.839, 121.009]
  北新竹: ["1190", North Hsinchu, 24.809, 120.984]
  新竹: ["1210", Hsinchu, 24.802, 120.972]
  竹南: ["1250", Zhunan, 24.687, 120.880]
  苗栗: ["3160", Miaoli, 24.570, 120.822]
  三義: ["3190", Sanyi, 24.421, 120.774]
  后里: ["3220", Houli, 24.309, 120.733]
  豐原: ["3230", Fengyuan, 24.254, 120.724]
  潭子: ["3250", Tanzi, 24.212, 120.706]
  臺中: ["3300", Taichung, 24.138, 120.685]
  新烏日: ["3340", Xinwuri, 24.109, 120.614]
  彰化: ["3360", Changhua, 24.082, 120.539]
  員林: ["3390", Yuanlin, 23.959, 120.570]
  田中: ["3420", Tianzhong, 23.858, 120.591]
  二水: ["3430", Ershui, 23.813, 120.618]
  斗六: ["3470", Douliu, 23.712, 120.541]
  斗南: ["3480", Dounan, 23.673, 120.481]
  民雄: ["4060", Minxiong, 23.555, 120.431]
  嘉義: ["4080", Chiayi, 23.479, 120.441]
  新營: ["4120", Xinying, 23.307, 120.323]
  善化: ["4170", Shanhua, 23.133, 120.307]
  永康: ["4200", Yongkang, 23.038, 120.253]
  臺南: ["4220", Tainan, 22.997, 120.212]
  中洲: ["4270", Zhongzhou, 22.904, 120.253]
  岡山: ["4310", Gangshan, 22.792, 120.300]
  楠梓: ["4330", Nanzi, 22.727, 120.324]
  新左營: ["4340", Xinzuoying, 22.688, 120.307]
  左營: ["4350", Zuoying, 22.674, 120.294]
  高雄: ["4400", Kaohsiung, 22.639, 120.303]
  鳳山: ["4440", Fongshan, 22.631, 120.357]
  屏東: ["5000", Pingtung, 22.669, 120.486]
  潮州: ["5050", Chaozhou, 22.550, 120.536]
  林邊: ["5090", Linbian, 22.431, 120.515]
  枋寮: ["5120", Fangliao, 22.368, 120.595]
  瑞芳: ["7360", Ruifang, 25.109, 121.806]
  猴硐: ["7350", Houtong, 25.087, 121.827]
  雙溪: ["7310", Shuangxi, 25.039, 121.867]
  福隆: ["7290", Fulong, 25.016, 121.945]
  頭城: ["7230", Toucheng, 24.859, 121.823]
  礁溪: ["7210", Jiaoxi, 24.827, 121.775]
  宜蘭: ["7190", Yilan, 24.755, 121.758]
  羅東: ["7160", Luodong, 24.678, 121.774]
  冬山: ["7150", Dongshan, 24.636, 121.792]
  蘇澳新: ["7130", Su'aoxin, 24.609, 121.827]
  南澳: ["7090", Nan'ao, 24.463, 121.801]
  新城: ["7030", Xincheng, 24.128, 121.641]
  花蓮: ["7000", Hualien, 23.993, 121.602]
  吉安: ["6250", Ji'an, 23.968, 121.583]
  壽豐: ["6220", Shoufeng, 23.869, 121.511]
  鳳林: ["6180", Fenglin, 23.746, 121.447]
  光復: ["6160", Guangfu, 23.666, 121.421]
  瑞穗: ["6130", Ruisui, 23.497, 121.377]
  玉里: ["6110", Yuli, 23.332, 121.312]
  富里: ["6080", Fuli, 23.179, 121.249]
  池上: ["6070", Chishang, 23.126, 121.220]
  關山: ["6050", Guanshan, 23.046, 121.164]
  鹿野: ["6020", Luye, 22.912, 121.137]
  臺東: ["6000", Taitung, 22.794, 121.123]
  知本: ["5230", Zhiben, 22.710, 121.061]
  太麻里: ["5220", Taimali, 22.619, 121.005]
  大武: ["5190", Dawu, 22.365, 120.901]
  十分: ["7332", Shifen, 25.041, 121.775]
  平溪: ["7335", Pingxi, 25.026, 121.740]
  菁桐: ["7336", Jingtong, 25.024, 121.724]
  六家: ["1194", Liujia, 24.808, 121.039]
  竹東: ["1203", Zhudong, 24.738, 121.095]
  內灣: ["1208", Neiwan, 24.705, 121.183]
  沙崙: ["4272", Shalun, 22.924, 120.286]
  集集: ["3434", Jiji, 23.826, 120.785]
  水里: ["3435", Shuili, 23.818, 120.853]
  車埕: ["3436", Checheng, 23.833, 120.866]
  蘇澳: ["7120", Su'ao, 24.595, 121.851]
  後龍: ["2130", Houlong, 24.616, 120.787]
  通霄: ["2170", Tongxiao, 24.491, 120.678]
  苑裡: ["2180", Yuanli, 24.443, 120.651]
  大甲: ["2200", Dajia, 24.344, 120.627]
  清水: ["2220", Qingshui, 24.264, 120.569]
  沙鹿: ["2230", Shalu, 24.237, 120.558]

# Each runs both ways, every day. Trains leave each end from `first` to `last`, `every` so many minutes.
# `speed` is in km/h along the straight line between stops, and `number` is that of the first train.
services:
  - {class: tze_chiang, number: 101, first: "06:00", last: "18:00", every: 60, speed: 92,
     stops: 七堵 南港 松山 臺北 板橋 樹林 桃園 中壢 新竹 竹南 苗栗 豐原 臺中 彰化 員林 田中 斗六 嘉義 新營 臺南 岡山 新左營 高雄 鳳山 屏東 潮州}
  - {class: tze_chiang, number: 151, first: "19:00", last: "21:00", every: 60, speed: 92,
     stops: 七堵 南港 松山 臺北 板橋 樹林 桃園 中壢 新竹 竹南 苗栗 豐原 臺中 彰化}
  - {class: puyuma, number: 201, first: "06:15", last: "21:15", every: 60, speed: 78,
     stops: 樹林 板橋 臺北 松山 南港 七堵 瑞芳 礁溪 宜蘭 羅東 花蓮}
  - {class: tze_chiang_3000, number: 401, first: "06:45", last: "18:45", every: 120, speed: 82,
     stops: 樹林 板橋 臺北 松山 七堵 頭城 宜蘭 羅東 新城 花蓮 瑞穗 玉里 池上 關山 臺東}
  - {class: taroko, number: 251, first: "07:45", last: "19:45", every: 240, speed: 82,
     stops: 樹林 板橋 臺北 松山 七堵 宜蘭 花蓮}
  - {class: tze_chiang_3000, number: 301, first: "06:30", last: "20:30", every: 120, speed: 72,
     stops: 新左營 高雄 鳳山 屏東 潮州 枋寮 大武 太麻里 知本 臺東}
  - {class: chu_kuang, number: 501, first: "07:20", last: "15:20", every: 240, speed: 68,
     stops: 七堵 南港 松山 臺北 板橋 樹林 桃園 中壢 新竹 竹南 苗栗 豐原 臺中 彰化 員林 田中 斗六 嘉義 新營 臺南 岡山 新左營 高雄 鳳山 屏東 潮州}
  - {class: local, number: 1101, first: "05:10", last: "23:10", every: 30, speed: 56,
     stops: 基隆 八堵 七堵 汐止 南港 松山 臺北 萬華 板橋 樹林 鶯歌 桃園 內壢 中壢 楊梅 湖口 竹北 北新竹 新竹 竹南}
  - {class: local, number: 2101, first: "05:20", last: "22:20", every: 60, speed: 60,
     stops: 新竹 竹南 苗栗 三義 后里 豐原 潭子 臺中 新烏日 彰化 員林 田中 二水 斗六 斗南 民雄 嘉義}
  - {class: local, number: 2501, first: "05:40", last: "21:40", every: 120, speed: 56,
     stops: 新竹 竹南 後龍 通霄 苑裡 大甲 清水 沙鹿 彰化}
  - {class: fast_local, number: 2001, first: "06:25", last: "20:25", every: 120, speed: 70,
     stops: 南港 松山 臺北 板橋 樹林 鶯歌 桃園 中壢 竹北 新竹 竹南 苗栗 豐原 臺中 新烏日 彰化}
  - {class: local, number: 3101, first: "05:15", last: "22:45", every: 30, speed: 58,
     stops: 嘉義 新營 善化 永康 臺南 中洲 岡山 楠梓 新左營 左營 高雄 鳳山 屏東 潮州 林邊 枋寮}
  - {class: local, number: 3501, first: "06:10", last: "20:10", every: 120, speed: 55,
     stops: 枋寮 大武 太麻里 知本 臺東}
  - {class: local, number: 4101, first: "05:25", last: "21:25", every: 60, speed: 52,
     stops: 樹林 板橋 萬華 臺北 松山 南港 汐止 七堵 八堵 瑞芳 猴硐 雙溪 福隆 頭城 礁溪 宜蘭 羅東 冬山 蘇澳新 蘇澳}
  - {class: local, number: 4501, first: "05:35", last: "19:35", every: 120, speed: 58,
     stops: 宜蘭 羅東 冬山 蘇澳新 南澳 新城 花蓮 吉安 壽豐 鳳林 光復 瑞穗 玉里 富里 池上 關山 鹿野 臺東}
  - {class: local, number: 4701, first: "06:05", last: "21:05", every: 60, speed: 24,
     stops: 瑞芳 猴硐 十分 平溪 菁桐}
  - {class: local, number: 1701, first: "06:00", last: "23:00", every: 30, speed: 24,
     stops: 新竹 北新竹 六家}
  - {class: local, number: 1801, first: "06:10", last: "21:10", every: 60, speed: 26,
     stops: 新竹 北新竹 竹東 內灣}
  - {class: local, number: 2701, first: "06:20", last: "20:20", every: 120, speed: 32,
     stops: 二水 集集 水里 車埕}
  - {class: local, number: 3701, first: "06:00", last: "23:00", every: 30, speed: 34,
     stops: 臺南 中洲 沙崙}
  # High Speed Rail
  - {class: thsr, number: 601, first: "06:20", last: "21:20", every: 60, speed: 215,
     stops: 南港 台北 板橋 台中 左營}
  - {class: thsr, number: 801, first: "06:00", last: "21:30", every: 30, speed: 165,
     stops: 南港 台北 板橋 桃園 新竹 苗栗 台中 彰化 雲林 嘉義 台南 左營}
