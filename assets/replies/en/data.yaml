tra: Taiwan Railway
thsr: High Speed Rail
taipei: Taipei buses
newtaipei: New Taipei buses
