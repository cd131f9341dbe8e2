# A sample, not for travel. The stops and route numbers are real, the positions rough, and the rest is made up.
stops:
  新北板橋公車站: [Banqiao Bus Station, 25.014, 121.463]
  板橋監理站: [Banqiao Motor Vehicles Office, 25.005, 121.475]
  捷運中和站: [MRT Zhonghe Sta., 25.003, 121.496]
  果菜市場: [Fruit and Vegetable Market, 25.020, 121.497]
  捷運龍山寺站: [MRT Longshan Temple Sta., 25.035, 121.500]
  捷運西門站: [MRT Ximen Sta., 25.042, 121.508]
  臺北車站(忠孝): [Taipei Main Sta. (Zhongxiao), 25.046, 121.517]
  臺北車站(鄭州): [Taipei Main Sta. (Zhengzhou), 25.049, 121.517]
  行政院: [Executive Yuan, 25.046, 121.521]
  捷運松江南京站: [MRT Songjiang Nanjing Sta., 25.052, 121.533]
  捷運南京復興站: [MRT Nanjing Fuxing Sta., 25.052, 121.544]
  松山車站: [Songshan Rail Sta., 25.050, 121.578]
  捷運忠孝復興站: [MRT Zhongxiao Fuxing Sta., 25.042, 121.544]
  捷運國父紀念館站: [MRT Sun Yat-sen Memorial Hall Sta., 25.041, 121.557]
  捷運市政府站: [MRT Taipei City Hall Sta., 25.041, 121.566]
  捷運台北101/世貿站: [MRT Taipei 101 Sta., 25.033, 121.563]
  捷運公館站: [MRT Gongguan Sta., 25.014, 121.535]
  大安森林公園: [Daan Forest Park, 25.031, 121.533]
  行天宮: [Xingtian Temple, 25.063, 121.533]
  捷運圓山站: [MRT Yuanshan Sta., 25.071, 121.520]
  捷運劍潭站: [MRT Jiantan Sta., 25.084, 121.525]
  捷運士林站: [MRT Shilin Sta., 25.095, 121.526]
  東吳大學: [Soochow University, 25.096, 121.544]
  故宮博物院: [National Palace Museum, 25.100, 121.550]
  陽明山: [Yangmingshan, 25.154, 121.549]
  捷運新莊站: [MRT Xinzhuang Sta., 25.036, 121.452]

routes:
  - name: "307"
    english: "307"
    stops: [新北板橋公車站, 板橋監理站, 捷運中和站, 果菜市場, 捷運西門站, 臺北車站(忠孝), 行政院, 捷運松江南京站, 捷運南京復興站, 松山車站]
    first: "05:30"
    last: "22:30"
    peak: [5, 8]
    off_peak: [8, 12]
  - name: "299"
    english: "299"
    stops: [捷運新莊站, 臺北車站(忠孝), 行政院, 捷運忠孝復興站, 捷運國父紀念館站, 捷運市政府站]
    first: "05:30"
    last: "23:00"
    peak: [5, 8]
    off_peak: [10, 15]
  - name: "260"
    english: "260"
    stops: [捷運龍山寺站, 捷運西門站, 臺北車站(鄭州), 捷運圓山站, 捷運劍潭站, 捷運士林站, 陽明山]
    first: "06:00"
    last: "22:00"
    peak: [10, 15]
    off_peak: [15, 20]
  - name: 紅30
    english: R30
    stops: [捷運劍潭站, 捷運士林站, 東吳大學, 故宮博物院]
    first: "06:30"
    last: "21:00"
    peak: [10, 15]
    off_peak: [15, 20]
  - name: 松江新生幹線
    english: Songjiang Xinsheng Metro Bus
    stops: [捷運公館站, 大安森林公園, 捷運松江南京站, 行天宮, 捷運劍潭站]
    first: "05:30"
    last: "23:00"
    peak: [5, 8]
    off_peak: [8, 12]
  - name: 藍5
    english: BL5
    stops: [松山車站, 捷運市政府站, 捷運台北101/世貿站]
    first: "06:00"
    last: "23:30"
    peak: [10, 15]
    off_peak: [15, 20]
