# What each source calls the sky, in Wenlu's terms.

# WMO weather codes, as Open-Meteo uses them.
wmo: {0: clear, 1: mostly_clear, 2: partly_cloudy, 3: overcast, 45: fog, 48: fog,
      51: drizzle, 53: drizzle, 55: drizzle, 56: freezing_rain, 57: freezing_rain,
      61: rain, 63: rain, 65: heavy_rain, 66: freezing_rain, 67: freezing_rain,
      71: snow, 73: snow, 75: snow, 77: snow, 80: showers, 81: showers, 82: heavy_rain, 85: snow, 86: snow,
      95: storm, 96: storm, 97: storm, 99: storm}

# The first of these that the Central Weather Administration's text holds.
cwa:
  雷: storm
  雪: snow
  豪雨: heavy_rain
  大雨: heavy_rain
  陣雨: showers
  短暫雨: showers
  雨: rain
  霧: fog
  晴時多雲: mostly_clear
  多雲時晴: partly_cloudy
  多雲: cloudy
  晴: clear
  陰: overcast
