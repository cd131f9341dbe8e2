# Mandarin sounds. `v` stands for ü.

# Readings used in Taiwan, or in names, that go before the dictionary's.
readings:
  期: [qi2, qi1]
  和: [he2, han4]
  硐: [tong2, dong4]
  汐: [xi4, xi1]
  崁: [kan3, kan4]
  埔: [pu3, bu4]
  長: [chang2, zhang3]
  壢: [li4]
  厝: [cuo4]
  圳: [zhen4, zun4]
  埤: [pi2, bei1]
  莒: [ju3]
  誰: [shei2, shui2]
  那: [na4, nei4]
  哪: [na3, nei3]
  這: [zhe4, zhei4]
  嗯: [en1, en4]
  呃: [e4]
  欸: [ei4]
  么: [me5, yao1]
  什: [shen2, she2]
  還: [hai2, huan2]
  都: [dou1, du1]
  的: [de5]
  車: [che1]
  垃: [le4, la1]
  圾: [se4, ji1]
  暫: [zhan4, zan4]
  廈: [xia4, sha4]
# Latin letters as Mandarin speakers say them.
letters: {a: [ei], b: [bi], c: [xi], d: [di], e: [yi], f: [ai, fu], g: [ju], h: [ai, qu], i: [ai], j: [jie], k: [kei],
          l: [ai, luo], m: [ai, mu], n: [en], o: [ou], p: [pi], q: [qiu], r: [a], s: [ai, si], t: [ti], u: [you],
          v: [wei], w: [da, bu, liu], x: [ai, ke, si], y: [wai], z: [li]}

initials: [zh, ch, sh, b, p, m, f, d, t, n, l, g, k, h, j, q, x, r, z, c, s]
# Each final with the initials that it follows; `-` is none.
syllables:
  a: "- b p m f d t n l g k h zh ch sh z c s"
  o: "- b p m f l"
  e: "- m d t n l g k h zh ch sh r z c s"
  ai: "- b p m d t n l g k h zh ch sh z c s"
  ei: "- b p m f d t n l g k h zh sh z"
  ao: "- b p m d t n l g k h zh ch sh r z c s"
  ou: "- p m f d t n l g k h zh ch sh r z c s"
  an: "- b p m f d t n l g k h zh ch sh r z c s"
  en: "- b p m f d n g k h zh ch sh r z c s"
  ang: "- b p m f d t n l g k h zh ch sh r z c s"
  eng: "- b p m f d t n l g k h zh ch sh r z c s"
  ong: d t n l g k h zh ch r z c s
  er: "-"
  ii: zh ch sh r z c s
  i: "- b p m d t n l j q x"
  ia: "- d l j q x"
  io: "-"
  ie: "- b p m d t n l j q x"
  iao: "- b p m d t n l j q x"
  iu: "- m d n l j q x"
  ian: "- b p m d t n l j q x"
  in: "- b p m n l j q x"
  iang: "- n l j q x"
  ing: "- b p m d t n l j q x"
  iong: "- j q x"
  u: "- b p m f d t n l g k h zh ch sh r z c s"
  ua: "- g k h zh ch sh r"
  uo: "- d t n l g k h zh ch sh r z c s"
  uai: "- g k h zh ch sh"
  ui: "- d t g k h zh ch sh r z c s"
  uan: "- d t n l g k h zh ch sh r z c s"
  un: "- d t n l g k h zh ch sh r z c s"
  uang: "- g k h zh ch sh"
  ueng: "-"
  v: "- n l j q x"
  ve: "- n l j q x"
  van: "- j q x"
  vn: "- j q x"
# How finals are spelled with no initial, and after j, q and x. `ii` is the i of zhi and si.
alone: {i: yi, ia: ya, io: yo, ie: ye, iao: yao, iu: you, ian: yan, in: yin, iang: yang, ing: ying, iong: yong, u: wu,
        ua: wa, uo: wo, uai: wai, ui: wei, uan: wan, un: wen, uang: wang, ueng: weng, v: yu, ve: yue, van: yuan, vn: yun}
palatals: [j, q, x]
# Each final's phonemes: medial, nucleus and ending.
phonemes: {a: a, o: o, e: e, ai: a i, ei: e i, ao: a o, ou: o u, an: a n, en: e n, ang: a ng, eng: e ng, ong: o ng,
           er: e r, ii: i, i: i, ia: i a, io: i o, ie: i e, iao: i a o, iu: i o u, ian: i e n, in: i n, iang: i a ng,
           ing: i ng, iong: i o ng, u: u, ua: u a, uo: u o, uai: u a i, ui: u e i, uan: u a n, un: u e n,
           uang: u a ng, ueng: u e ng, v: v, ve: v e, van: v e n, vn: v n}
# Lin et al. (2002) write tian as t + ien.
other_spellings: {ian: ien}

zhuyin:
  initials: {ㄅ: b, ㄆ: p, ㄇ: m, ㄈ: f, ㄉ: d, ㄊ: t, ㄋ: n, ㄌ: l, ㄍ: g, ㄎ: k, ㄏ: h, ㄐ: j, ㄑ: q, ㄒ: x, ㄓ: zh, ㄔ: ch,
             ㄕ: sh, ㄖ: r, ㄗ: z, ㄘ: c, ㄙ: s}
  finals: {a: ㄚ, o: ㄛ, e: ㄜ, ai: ㄞ, ei: ㄟ, ao: ㄠ, ou: ㄡ, an: ㄢ, en: ㄣ, ang: ㄤ, eng: ㄥ, ong: ㄨㄥ, er: ㄦ, ii: "",
           i: ㄧ, ia: ㄧㄚ, io: ㄧㄛ, ie: ㄧㄝ, iao: ㄧㄠ, iu: ㄧㄡ, ian: ㄧㄢ, in: ㄧㄣ, iang: ㄧㄤ, ing: ㄧㄥ, iong: ㄩㄥ,
           u: ㄨ, ua: ㄨㄚ, uo: ㄨㄛ, uai: ㄨㄞ, ui: ㄨㄟ, uan: ㄨㄢ, un: ㄨㄣ, uang: ㄨㄤ, ueng: ㄨㄥ, v: ㄩ, ve: ㄩㄝ,
           van: ㄩㄢ, vn: ㄩㄣ}
  tones: {ˉ: 1, ˊ: 2, ˇ: 3, ˋ: 4, ˙: 5}

# The cost, in nats, of taking one sound for another.
confusions:
  # Mergers of Taiwanese accents. They apply to typed text too, since people type as they speak.
  accent:
    initials: {zh z: 1.0, ch c: 1.0, sh s: 1.0, n l: 1.8, r l: 1.8, f h: 2.2}
    finals: {in ing: 0.7, en eng: 0.9, an ang: 1.6, ian iang: 2.0, uan uang: 1.6, v i: 2.0, ve ie: 2.0, uo ou: 2.2,
             uo o: 1.0, eng ong: 2.0, ueng un: 1.5}
  # What recognisers add. Sounds that share a group cost its figure; any other pair costs `other`.
  recogniser:
    other: 5.0
    initials: {b p: 2.2, d t: 2.2, g k: 2.2, j q x: 2.2, zh ch sh z c s: 2.4, m n: 2.4, j zh z: 2.4, q ch c: 2.4,
               x sh s: 2.4, b d g: 3.0, p t k h: 3.0, "- l r n m": 3.0, b m f p: 3.2, d t n l: 3.2, g k h: 3.0,
               d j zh z: 3.2, t q ch c: 3.2, "- h g": 3.4}
    finals: {ii i e: 2.6, ii u v: 2.8, ian van: 2.0, in vn: 2.0, ian ie in: 2.6, ei en: 2.6, ong un: 2.4, ong iong: 2.0}
    # Two finals not listed cost this for each phoneme that differs, after the first.
    first_phoneme: 2.6
    next_phoneme: 1.4

# Spellings of one sound in Hanyu Pinyin, Wade-Giles, Tongyong and English guesses, applied in order to Latin names.
romanisation: [[hs, s], [x, s], [sh, s], [tch, c], [ts, c], [tz, c], [zh, c], [jh, c], [ch, c], [j, c], [q, c], [z, c],
               [p, b], [t, d], [k, g], [ung, ong], [ien, ian], [eh, e], [ih, i], [ee, i], [oo, u], [ow, ao], [yi, i],
               [ay, ei], [hw, hu], [yan, ian]]
