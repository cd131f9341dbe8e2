tra: 台鐵
thsr: 高鐵
taipei: 臺北市公車
newtaipei: 新北市公車
