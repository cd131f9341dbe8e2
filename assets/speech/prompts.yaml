# Whisper reads these as the words said just before the question. They set its script, style and subject.
# Keep them sentences: a bare list of names makes it go on listing.

# No punctuation, so that the alternatives differ in sound and not in commas.
zh: 請問下週三早上八點半從台北到花蓮的火車 公車還有多久到站 明天天氣會下雨嗎
# All the large cities or none: Whisper swaps a name given here in for a like one that is not.
en: >-
  Is there a train from Taipei to Hualien, or from Hsinchu to Taichung? When does the bus from Taoyuan to Yilan arrive?
  Will it rain in Tainan, Taitung, Chiayi or Kaohsiung tomorrow?
