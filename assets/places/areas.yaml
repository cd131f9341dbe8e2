# Taiwan's counties and townships.
# Names: Ministry of the Interior, 2023. Township centres: Chunghwa Post, 2016, through rdandy/TaiwanCWAGeoMapping (MIT).
# County seats and the spots with a weather station: Central Weather Administration. A township with a railway station
# of its own name lies at that station (Taiwan Railway), since a centre may be far up a mountain. All under Taiwan's
# Open Government Data License. The other spots, ten town centres and the weights are model-written estimates.
version: 1

# The last character of a name, and its English.
kinds: {縣: County, 市: City, 區: District, 鎮: Township, 鄉: Township}

# Short forms that are everyday words, or better known as somewhere else.
not_alone: [山上, 水上, 將軍, 暖暖, 安定, 安樂, 新興, 獅子, 春日, 大樹, 和平, 中西, 琉球,
            East, West, North, South, Central, West Central, Bali, Bade]

# Much asked for, so weighted above other townships.
busy: [板橋區, 淡水區, 新店區, 三重區, 新莊區, 中和區, 永和區, 汐止區, 林口區, 士林區, 北投區, 內湖區, 南港區, 松山區, 中壢區,
       竹北市, 豐原區, 鹿港鎮, 員林市, 埔里鎮, 斗六市, 鳳山區, 左營區, 恆春鎮, 礁溪鄉, 羅東鎮, 馬公市, 綠島鄉, 蘭嶼鄉]

aliases:
  臺北市: [北市, 大臺北, Taibei]
  高雄市: [Gaoxiong]
  臺中市: [Taizhong]
  基隆市: [Jilong]
  新竹市: [Xinzhu]
  花蓮縣: [Hualian]
  臺東縣: [Taidong]
  宜蘭縣: [Ilan]
  連江縣: [馬祖, Matsu]
  金門縣: [Jinmen, Quemoy]
  澎湖縣: [Pescadores]
  淡水區: [Danshui]
  鹿港鎮: [Lugang]
  琉球鄉: [小琉球, Xiaoliuqiu]
  綠島鄉: [Green Island]
  蘭嶼鄉: [Orchid Island]
  桃園機場: [桃園國際機場, Taoyuan International Airport]
  清境: [清境農場, Qingjing, Cingjing Farm]
  武陵農場: [武陵]
  太魯閣: [Taroko Gorge]
  合歡山: [Hehuan Mountain]
  玉山: [Jade Mountain]
  臺北101: [臺北一零一]

# at: latitude and longitude. cwa: the number of its townships' weekly data set, F-D0047-NNN.
counties:
  臺北市:
    english: Taipei
    at: [25.035, 121.559]
    weight: 100
    cwa: 63
    townships:
      中正區: [Zhongzheng, 25.032, 121.520]
      大同區: [Datong, 25.063, 121.513]
      中山區: [Zhongshan, 25.070, 121.538]
      松山區: [Songshan, 25.060, 121.558]
      大安區: [Da'an, 25.027, 121.543]
      萬華區: [Wanhua, 25.034, 121.500]
      信義區: [Xinyi, 25.031, 121.572]
      士林區: [Shilin, 25.093, 121.525]
      北投區: [Beitou, 25.132, 121.501]
      內湖區: [Neihu, 25.084, 121.592]
      南港區: [Nangang, 25.053, 121.607]
      文山區: [Wenshan, 24.989, 121.574]
  新北市:
    english: New Taipei
    at: [25.012, 121.451]
    weight: 60
    cwa: 71
    townships:
      萬里區: [Wanli, 25.176, 121.644]
      金山區: [Jinshan, 25.217, 121.605]
      板橋區: [Banqiao, 25.014, 121.464]
      汐止區: [Xizhi, 25.068, 121.661]
      深坑區: [Shenkeng, 24.998, 121.620]
      石碇區: [Shiding, 24.947, 121.647]
      瑞芳區: [Ruifang, 25.109, 121.806]
      平溪區: [Pingxi, 25.026, 121.740]
      雙溪區: [Shuangxi, 25.039, 121.867]
      貢寮區: [Gongliao, 25.022, 121.909]
      新店區: [Xindian, 24.968, 121.542]
      坪林區: [Pinglin, 24.911, 121.724]
      烏來區: [Wulai, 24.865, 121.551]
      永和區: [Yonghe, 25.008, 121.517]
      中和區: [Zhonghe, 24.991, 121.494]
      土城區: [Tucheng, 24.964, 121.446]
      三峽區: [Sanxia, 24.934, 121.369]
      樹林區: [Shulin, 24.991, 121.425]
      鶯歌區: [Yingge, 24.954, 121.355]
      三重區: [Sanchong, 25.063, 121.487]
      新莊區: [Xinzhuang, 25.036, 121.437]
      泰山區: [Taishan, 25.055, 121.416]
      林口區: [Linkou, 25.100, 121.353]
      蘆洲區: [Luzhou, 25.089, 121.471]
      五股區: [Wugu, 25.096, 121.433]
      八里區: [Bali, 25.138, 121.414]
      淡水區: [Tamsui, 25.169, 121.441]
      三芝區: [Sanzhi, 25.232, 121.516]
      石門區: [Shimen, 25.265, 121.569]
  基隆市:
    english: Keelung
    at: [25.153, 121.759]
    weight: 30
    cwa: 51
    townships:
      仁愛區: [Ren'ai, 25.119, 121.743]
      信義區: [Xinyi, 25.126, 121.773]
      中正區: [Zhongzheng, 25.144, 121.778]
      中山區: [Zhongshan, 25.150, 121.731]
      安樂區: [Anle, 25.141, 121.708]
      暖暖區: [Nuannuan, 25.102, 121.740]
      七堵區: [Qidu, 25.093, 121.714]
  桃園市:
    english: Taoyuan
    at: [24.996, 121.293]
    weight: 50
    cwa: 7
    townships:
      中壢區: [Zhongli, 24.954, 121.226]
      平鎮區: [Pingzhen, 24.921, 121.214]
      龍潭區: [Longtan, 24.851, 121.212]
      楊梅區: [Yangmei, 24.914, 121.146]
      新屋區: [Xinwu, 24.973, 121.068]
      觀音區: [Guanyin, 25.027, 121.116]
      桃園區: [Taoyuan, 24.989, 121.314]
      龜山區: [Guishan, 25.024, 121.357]
      八德區: [Bade, 24.950, 121.291]
      大溪區: [Daxi, 24.868, 121.296]
      復興區: [Fuxing, 24.729, 121.375]
      大園區: [Dayuan, 25.064, 121.212]
      蘆竹區: [Luzhu, 25.061, 121.283]
  新竹市:
    english: Hsinchu
    at: [24.818, 120.962]
    weight: 45
    cwa: 55
    townships:
      北區: [North, 24.823, 120.949]
      東區: [East, 24.790, 120.993]
      香山區: [Xiangshan, 24.763, 120.914]
  新竹縣:
    english: Hsinchu
    at: [24.841, 120.996]
    weight: 20
    cwa: 11
    townships:
      竹北市: [Zhubei, 24.839, 121.009]
      湖口鄉: [Hukou, 24.903, 121.044]
      新豐鄉: [Xinfeng, 24.869, 120.996]
      新埔鎮: [Xinpu, 24.841, 121.094]
      關西鎮: [Guanxi, 24.785, 121.187]
      芎林鄉: [Qionglin, 24.766, 121.105]
      寶山鄉: [Baoshan, 24.737, 120.999]
      竹東鎮: [Zhudong, 24.738, 121.095]
      五峰鄉: [Wufeng, 24.578, 121.139]
      橫山鄉: [Hengshan, 24.720, 121.118]
      尖石鄉: [Jianshi, 24.595, 121.282]
      北埔鄉: [Beipu, 24.672, 121.064]
      峨眉鄉: [Emei, 24.678, 121.011]
  苗栗縣:
    english: Miaoli
    at: [24.563, 120.811]
    weight: 25
    cwa: 15
    townships:
      竹南鎮: [Zhunan, 24.687, 120.880]
      頭份市: [Toufen, 24.676, 120.919]
      三灣鄉: [Sanwan, 24.636, 120.953]
      南庄鄉: [Nanzhuang, 24.566, 121.017]
      獅潭鄉: [Shitan, 24.520, 120.921]
      後龍鎮: [Houlong, 24.616, 120.787]
      通霄鎮: [Tongxiao, 24.491, 120.678]
      苑裡鎮: [Yuanli, 24.443, 120.651]
      苗栗市: [Miaoli, 24.570, 120.822]
      造橋鄉: [Zaoqiao, 24.642, 120.867]
      頭屋鄉: [Touwu, 24.573, 120.883]
      公館鄉: [Gongguan, 24.502, 120.851]
      大湖鄉: [Dahu, 24.394, 120.863]
      泰安鄉: [Tai'an, 24.419, 121.068]
      銅鑼鄉: [Tongluo, 24.486, 120.786]
      三義鄉: [Sanyi, 24.421, 120.774]
      西湖鄉: [Xihu, 24.542, 120.761]
      卓蘭鎮: [Zhuolan, 24.325, 120.856]
  臺中市:
    english: Taichung
    at: [24.143, 120.663]
    weight: 80
    cwa: 75
    townships:
      中區: [Central, 24.142, 120.681]
      東區: [East, 24.137, 120.697]
      南區: [South, 24.121, 120.665]
      西區: [West, 24.144, 120.665]
      北區: [North, 24.159, 120.681]
      北屯區: [Beitun, 24.184, 120.736]
      西屯區: [Xitun, 24.183, 120.627]
      南屯區: [Nantun, 24.142, 120.618]
      太平區: [Taiping, 24.115, 120.773]
      大里區: [Dali, 24.096, 120.693]
      霧峰區: [Wufeng, 24.043, 120.720]
      烏日區: [Wuri, 24.109, 120.622]
      豐原區: [Fengyuan, 24.254, 120.724]
      后里區: [Houli, 24.309, 120.733]
      石岡區: [Shigang, 24.265, 120.790]
      東勢區: [Dongshi, 24.250, 120.840]
      和平區: [Heping, 24.276, 121.140]
      新社區: [Xinshe, 24.178, 120.831]
      潭子區: [Tanzi, 24.212, 120.706]
      大雅區: [Daya, 24.227, 120.641]
      神岡區: [Shengang, 24.266, 120.673]
      大肚區: [Dadu, 24.154, 120.542]
      沙鹿區: [Shalu, 24.237, 120.558]
      龍井區: [Longjing, 24.197, 120.543]
      梧棲區: [Wuqi, 24.246, 120.530]
      清水區: [Qingshui, 24.264, 120.569]
      大甲區: [Dajia, 24.344, 120.627]
      外埔區: [Waipu, 24.336, 120.665]
      大安區: [Da'an, 24.365, 120.591]
  彰化縣:
    english: Changhua
    at: [24.083, 120.534]
    weight: 30
    cwa: 19
    townships:
      彰化市: [Changhua, 24.082, 120.539]
      芬園鄉: [Fenyuan, 24.006, 120.629]
      花壇鄉: [Huatan, 24.025, 120.537]
      秀水鄉: [Xiushui, 24.032, 120.504]
      鹿港鎮: [Lukang, 24.083, 120.439]
      福興鄉: [Fuxing, 24.030, 120.431]
      線西鄉: [Xianxi, 24.132, 120.452]
      和美鎮: [Hemei, 24.114, 120.511]
      伸港鄉: [Shengang, 24.164, 120.486]
      員林市: [Yuanlin, 23.959, 120.570]
      社頭鄉: [Shetou, 23.896, 120.581]
      永靖鄉: [Yongjing, 23.928, 120.572]
      埔心鄉: [Puxin, 23.953, 120.534]
      溪湖鎮: [Xihu, 23.952, 120.483]
      大村鄉: [Dacun, 23.990, 120.561]
      埔鹽鄉: [Puyan, 23.992, 120.459]
      田中鎮: [Tianzhong, 23.858, 120.591]
      北斗鎮: [Beidou, 23.868, 120.533]
      田尾鄉: [Tianwei, 23.901, 120.522]
      埤頭鄉: [Pitou, 23.882, 120.468]
      溪州鄉: [Xizhou, 23.827, 120.522]
      竹塘鄉: [Zhutang, 23.851, 120.414]
      二林鎮: [Erlin, 23.916, 120.404]
      大城鄉: [Dacheng, 23.851, 120.311]
      芳苑鄉: [Fangyuan, 23.954, 120.354]
      二水鄉: [Ershui, 23.813, 120.618]
  南投縣:
    english: Nantou
    at: [23.913, 120.679]
    weight: 30
    cwa: 23
    townships:
      南投市: [Nantou, 23.922, 120.679]
      中寮鄉: [Zhongliao, 23.906, 120.786]
      草屯鎮: [Caotun, 23.983, 120.733]
      國姓鄉: [Guoxing, 24.031, 120.868]
      埔里鎮: [Puli, 23.966, 120.968]
      仁愛鄉: [Ren'ai, 24.029, 121.144]
      名間鄉: [Mingjian, 23.851, 120.677]
      集集鎮: [Jiji, 23.826, 120.785]
      水里鄉: [Shuili, 23.818, 120.853]
      魚池鄉: [Yuchi, 23.876, 120.926]
      信義鄉: [Xinyi, 23.655, 121.021]
      竹山鎮: [Zhushan, 23.758, 120.672]
      鹿谷鄉: [Lugu, 23.738, 120.782]
  雲林縣:
    english: Yunlin
    at: [23.699, 120.519]
    weight: 25
    cwa: 27
    townships:
      斗南鎮: [Dounan, 23.673, 120.481]
      大埤鄉: [Dapi, 23.646, 120.426]
      虎尾鎮: [Huwei, 23.717, 120.429]
      土庫鎮: [Tuku, 23.691, 120.365]
      褒忠鄉: [Baozhong, 23.716, 120.312]
      東勢鄉: [Dongshi, 23.696, 120.256]
      臺西鄉: [Taixi, 23.716, 120.205]
      崙背鄉: [Lunbei, 23.778, 120.334]
      麥寮鄉: [Mailiao, 23.788, 120.244]
      斗六市: [Douliu, 23.712, 120.541]
      林內鄉: [Linnei, 23.760, 120.615]
      古坑鄉: [Gukeng, 23.625, 120.612]
      莿桐鄉: [Citong, 23.770, 120.529]
      西螺鎮: [Xiluo, 23.779, 120.458]
      二崙鄉: [Erlun, 23.793, 120.396]
      北港鎮: [Beigang, 23.592, 120.294]
      水林鄉: [Shuilin, 23.562, 120.235]
      口湖鄉: [Kouhu, 23.554, 120.141]
      四湖鄉: [Sihu, 23.642, 120.206]
      元長鄉: [Yuanzhang, 23.642, 120.328]
  嘉義市:
    english: Chiayi
    at: [23.480, 120.445]
    weight: 35
    cwa: 59
    townships:
      西區: [West, 23.479, 120.425]
      東區: [East, 23.482, 120.471]
  嘉義縣:
    english: Chiayi
    at: [23.460, 120.324]
    weight: 20
    cwa: 31
    townships:
      番路鄉: [Fanlu, 23.428, 120.608]
      梅山鄉: [Meishan, 23.555, 120.639]
      竹崎鄉: [Zhuqi, 23.504, 120.597]
      阿里山鄉: [Alishan, 23.441, 120.760]
      中埔鄉: [Zhongpu, 23.404, 120.537]
      大埔鄉: [Dapu, 23.288, 120.590]
      水上鄉: [Shuishang, 23.434, 120.400]
      鹿草鄉: [Lucao, 23.408, 120.305]
      太保市: [Taibao, 23.473, 120.344]
      朴子市: [Puzi, 23.446, 120.254]
      東石鄉: [Dongshi, 23.469, 120.174]
      六腳鄉: [Liujiao, 23.510, 120.271]
      新港鄉: [Xingang, 23.546, 120.348]
      民雄鄉: [Minxiong, 23.555, 120.431]
      大林鎮: [Dalin, 23.601, 120.456]
      溪口鄉: [Xikou, 23.594, 120.401]
      義竹鄉: [Yizhu, 23.346, 120.224]
      布袋鎮: [Budai, 23.375, 120.178]
  臺南市:
    english: Tainan
    at: [22.996, 120.160]
    weight: 70
    cwa: 79
    townships:
      中西區: [West Central, 22.996, 120.193]
      東區: [East, 22.982, 120.228]
      南區: [South, 22.956, 120.190]
      北區: [North, 23.010, 120.207]
      安平區: [Anping, 22.990, 120.165]
      安南區: [Annan, 23.049, 120.153]
      永康區: [Yongkang, 23.038, 120.253]
      歸仁區: [Guiren, 22.947, 120.293]
      新化區: [Xinhua, 23.034, 120.336]
      左鎮區: [Zuozhen, 23.026, 120.412]
      玉井區: [Yujing, 23.115, 120.461]
      楠西區: [Nanxi, 23.179, 120.517]
      南化區: [Nanhua, 23.115, 120.544]
      仁德區: [Rende, 22.924, 120.241]
      關廟區: [Guanmiao, 22.956, 120.334]
      龍崎區: [Longqi, 22.955, 120.387]
      官田區: [Guantian, 23.191, 120.348]
      麻豆區: [Madou, 23.182, 120.241]
      佳里區: [Jiali, 23.167, 120.179]
      西港區: [Xigang, 23.125, 120.200]
      七股區: [Qigu, 23.123, 120.101]
      將軍區: [Jiangjun, 23.208, 120.128]
      學甲區: [Xuejia, 23.252, 120.184]
      北門區: [Beimen, 23.278, 120.126]
      新營區: [Xinying, 23.307, 120.323]
      後壁區: [Houbi, 23.366, 120.361]
      白河區: [Baihe, 23.351, 120.458]
      東山區: [Dongshan, 23.278, 120.444]
      六甲區: [Liujia, 23.227, 120.380]
      下營區: [Xiaying, 23.231, 120.265]
      柳營區: [Liuying, 23.278, 120.323]
      鹽水區: [Yanshui, 23.298, 120.248]
      善化區: [Shanhua, 23.133, 120.307]
      大內區: [Danei, 23.145, 120.399]
      山上區: [Shanshang, 23.097, 120.371]
      新市區: [Xinshi, 23.068, 120.290]
      安定區: [Anding, 23.100, 120.230]
  高雄市:
    english: Kaohsiung
    at: [22.624, 120.304]
    weight: 80
    cwa: 67
    townships:
      新興區: [Xinxing, 22.630, 120.307]
      前金區: [Qianjin, 22.627, 120.294]
      苓雅區: [Lingya, 22.624, 120.321]
      鹽埕區: [Yancheng, 22.624, 120.284]
      鼓山區: [Gushan, 22.642, 120.281]
      旗津區: [Qijin, 22.586, 120.289]
      前鎮區: [Qianzhen, 22.593, 120.315]
      三民區: [Sanmin, 22.650, 120.318]
      楠梓區: [Nanzi, 22.727, 120.324]
      小港區: [Xiaogang, 22.551, 120.359]
      左營區: [Zuoying, 22.674, 120.294]
      仁武區: [Renwu, 22.701, 120.361]
      大社區: [Dashe, 22.740, 120.371]
      岡山區: [Gangshan, 22.792, 120.300]
      路竹區: [Luzhu, 22.854, 120.266]
      阿蓮區: [Alian, 22.870, 120.321]
      田寮區: [Tianliao, 22.864, 120.396]
      燕巢區: [Yanchao, 22.788, 120.371]
      橋頭區: [Qiaotou, 22.761, 120.310]
      梓官區: [Ziguan, 22.748, 120.259]
      彌陀區: [Mituo, 22.779, 120.239]
      永安區: [Yong'an, 22.822, 120.228]
      湖內區: [Hunei, 22.893, 120.226]
      鳳山區: [Fengshan, 22.631, 120.357]
      大寮區: [Daliao, 22.593, 120.411]
      林園區: [Linyuan, 22.508, 120.399]
      鳥松區: [Niaosong, 22.662, 120.373]
      大樹區: [Dashu, 22.711, 120.425]
      旗山區: [Qishan, 22.865, 120.475]
      美濃區: [Meinong, 22.900, 120.563]
      六龜區: [Liugui, 23.012, 120.659]
      內門區: [Neimen, 22.957, 120.472]
      杉林區: [Shanlin, 22.997, 120.562]
      甲仙區: [Jiaxian, 23.117, 120.623]
      桃源區: [Taoyuan, 23.225, 120.852]
      那瑪夏區: [Namaxia, 23.275, 120.742]
      茂林區: [Maolin, 22.920, 120.752]
      茄萣區: [Qieding, 22.882, 120.198]
  屏東縣:
    english: Pingtung
    at: [22.664, 120.483]
    weight: 30
    cwa: 35
    townships:
      屏東市: [Pingtung, 22.669, 120.486]
      三地門鄉: [Sandimen, 22.798, 120.687]
      霧臺鄉: [Wutai, 22.760, 120.801]
      瑪家鄉: [Majia, 22.671, 120.680]
      九如鄉: [Jiuru, 22.732, 120.485]
      里港鄉: [Ligang, 22.799, 120.506]
      高樹鄉: [Gaoshu, 22.810, 120.602]
      鹽埔鄉: [Yanpu, 22.743, 120.569]
      長治鄉: [Changzhi, 22.695, 120.556]
      麟洛鄉: [Linluo, 22.635, 120.514]
      竹田鄉: [Zhutian, 22.586, 120.540]
      內埔鄉: [Neipu, 22.651, 120.589]
      萬丹鄉: [Wandan, 22.588, 120.477]
      潮州鎮: [Chaozhou, 22.550, 120.536]
      泰武鄉: [Taiwu, 22.604, 120.692]
      來義鄉: [Laiyi, 22.502, 120.686]
      萬巒鄉: [Wanluan, 22.582, 120.602]
      崁頂鄉: [Kanding, 22.513, 120.515]
      新埤鄉: [Xinpi, 22.487, 120.585]
      南州鄉: [Nanzhou, 22.492, 120.512]
      林邊鄉: [Linbian, 22.431, 120.515]
      東港鎮: [Donggang, 22.463, 120.475]
      琉球鄉: [Liuqiu, 22.340, 120.371]
      佳冬鄉: [Jiadong, 22.414, 120.548]
      新園鄉: [Xinyuan, 22.517, 120.450]
      枋寮鄉: [Fangliao, 22.368, 120.595]
      枋山鄉: [Fangshan, 22.271, 120.657]
      春日鄉: [Chunri, 22.404, 120.698]
      獅子鄉: [Shizi, 22.261, 120.736]
      車城鄉: [Checheng, 22.079, 120.743]
      牡丹鄉: [Mudan, 22.156, 120.817]
      恆春鎮: [Hengchun, 21.985, 120.763]
      滿州鄉: [Manzhou, 22.049, 120.844]
  宜蘭縣:
    english: Yilan
    at: [24.754, 121.745]
    weight: 50
    cwa: 3
    townships:
      宜蘭市: [Yilan, 24.755, 121.758]
      頭城鎮: [Toucheng, 24.859, 121.823]
      礁溪鄉: [Jiaoxi, 24.827, 121.775]
      壯圍鄉: [Zhuangwei, 24.752, 121.802]
      員山鄉: [Yuanshan, 24.742, 121.661]
      羅東鎮: [Luodong, 24.678, 121.774]
      三星鄉: [Sanxing, 24.668, 121.664]
      大同鄉: [Datong, 24.552, 121.504]
      五結鄉: [Wujie, 24.689, 121.806]
      冬山鄉: [Dongshan, 24.636, 121.792]
      蘇澳鎮: [Su'ao, 24.595, 121.851]
      南澳鄉: [Nan'ao, 24.449, 121.656]
  花蓮縣:
    english: Hualien
    at: [23.984, 121.599]
    weight: 50
    cwa: 43
    townships:
      花蓮市: [Hualien, 23.993, 121.602]
      新城鄉: [Xincheng, 24.128, 121.641]
      秀林鄉: [Xiulin, 24.117, 121.620]
      吉安鄉: [Ji'an, 23.968, 121.583]
      壽豐鄉: [Shoufeng, 23.869, 121.511]
      鳳林鎮: [Fenglin, 23.746, 121.447]
      光復鄉: [Guangfu, 23.666, 121.421]
      豐濱鄉: [Fengbin, 23.585, 121.494]
      瑞穗鄉: [Ruisui, 23.497, 121.377]
      萬榮鄉: [Wanrong, 23.728, 121.319]
      玉里鎮: [Yuli, 23.332, 121.312]
      卓溪鄉: [Zhuoxi, 23.391, 121.180]
      富里鄉: [Fuli, 23.179, 121.249]
  臺東縣:
    english: Taitung
    at: [22.756, 121.139]
    weight: 40
    cwa: 39
    townships:
      臺東市: [Taitung, 22.794, 121.123]
      綠島鄉: [Ludao, 22.660, 121.490]
      蘭嶼鄉: [Lanyu, 22.046, 121.551]
      延平鄉: [Yanping, 22.903, 120.983]
      卑南鄉: [Beinan, 22.786, 121.084]
      鹿野鄉: [Luye, 22.912, 121.137]
      關山鎮: [Guanshan, 23.046, 121.164]
      海端鄉: [Haiduan, 23.115, 121.018]
      池上鄉: [Chishang, 23.126, 121.220]
      東河鄉: [Donghe, 22.980, 121.252]
      成功鎮: [Chenggong, 23.127, 121.354]
      長濱鄉: [Changbin, 23.335, 121.426]
      太麻里鄉: [Taimali, 22.619, 121.005]
      金峰鄉: [Jinfeng, 22.582, 120.857]
      大武鄉: [Dawu, 22.365, 120.901]
      達仁鄉: [Daren, 22.384, 120.836]
  澎湖縣:
    english: Penghu
    at: [23.568, 119.571]
    weight: 25
    cwa: 47
    townships:
      馬公市: [Magong, 23.555, 119.592]
      西嶼鄉: [Xiyu, 23.600, 119.508]
      望安鄉: [Wang'an, 23.369, 119.504]
      七美鄉: [Qimei, 23.201, 119.434]
      白沙鄉: [Baisha, 23.642, 119.593]
      湖西鄉: [Huxi, 23.574, 119.645]
  金門縣:
    english: Kinmen
    at: [24.434, 118.312]
    weight: 20
    cwa: 87
    townships:
      金沙鎮: [Jinsha, 24.459, 118.408]
      金湖鎮: [Jinhu, 24.415, 118.404]
      金寧鄉: [Jinning, 24.425, 118.317]
      金城鎮: [Jincheng, 24.384, 118.301]
      烈嶼鄉: [Lieyu, 24.402, 118.228]
      烏坵鄉: [Wuqiu, 24.992, 119.453]
  連江縣:
    english: Lienchiang
    at: [26.154, 119.929]
    weight: 15
    cwa: 83
    townships:
      南竿鄉: [Nangan, 26.154, 119.931]
      北竿鄉: [Beigan, 26.226, 119.994]
      莒光鄉: [Juguang, 25.973, 119.939]
      東引鄉: [Dongyin, 26.366, 120.490]

# English, county, latitude, longitude, metres above the sea.
spots:
  墾丁: [Kenting, 屏東縣, 21.946, 120.798, 10]
  鵝鑾鼻: [Eluanbi, 屏東縣, 21.902, 120.853, 20]
  阿里山: [Alishan, 嘉義縣, 23.508, 120.813, 2413]
  奮起湖: [Fenqihu, 嘉義縣, 23.505, 120.695, 1400]
  日月潭: [Sun Moon Lake, 南投縣, 23.866, 120.912, 750]
  九份: [Jiufen, 新北市, 25.109, 121.845, 300]
  金瓜石: [Jinguashi, 新北市, 25.108, 121.858, 300]
  野柳: [Yehliu, 新北市, 25.206, 121.69, 10]
  福隆: [Fulong, 新北市, 25.018, 121.942, 6]
  陽明山: [Yangmingshan, 臺北市, 25.162, 121.545, 607]
  貓空: [Maokong, 臺北市, 24.968, 121.588, 300]
  天母: [Tianmu, 臺北市, 25.118, 121.53, 30]
  木柵: [Muzha, 臺北市, 24.988, 121.568, 20]
  西門町: [Ximending, 臺北市, 25.043, 121.507, 10]
  臺北101: [Taipei 101, 臺北市, 25.034, 121.565, 10]
  松山機場: [Songshan Airport, 臺北市, 25.067, 121.552, 5]
  桃園機場: [Taoyuan Airport, 桃園市, 25.078, 121.233, 30]
  拉拉山: [Lalashan, 桃園市, 24.699, 121.427, 1684]
  合歡山: [Hehuanshan, 南投縣, 24.143, 121.284, 3171]
  清境: [Cingjing, 南投縣, 24.054, 121.162, 1850]
  溪頭: [Xitou, 南投縣, 23.67, 120.798, 1150]
  玉山: [Yushan, 南投縣, 23.487, 120.959, 3845]
  梨山: [Lishan, 臺中市, 24.248, 121.244, 2215]
  武陵農場: [Wuling Farm, 臺中市, 24.353, 121.308, 1804]
  谷關: [Guguan, 臺中市, 24.203, 121.008, 750]
  高美濕地: [Gaomei Wetlands, 臺中市, 24.312, 120.55, 0]
  太平山: [Taipingshan, 宜蘭縣, 24.494, 121.535, 1950]
  太魯閣: [Taroko, 花蓮縣, 24.158, 121.622, 60]
  七星潭: [Qixingtan, 花蓮縣, 24.028, 121.63, 10]
  知本: [Zhiben, 臺東縣, 22.694, 121.02, 80]
  西子灣: [Sizihwan, 高雄市, 22.625, 120.264, 5]
