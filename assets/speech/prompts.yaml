# Whisper reads these as the words said just before the question. They set its script, style and subject.
# The Mandarin has no punctuation, so that the alternatives differ in sound and not in commas.
zh: 請問下週三早上八點半從台北到花蓮的火車 公車還有多久到站 明天天氣會下雨嗎
en: Trains, buses and weather in Taiwan. Taipei, Hsinchu, Taichung, Chiayi, Tainan, Kaohsiung, Yilan, Hualien, Taitung.
