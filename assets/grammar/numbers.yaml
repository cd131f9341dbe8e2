# Numbers, in figures and in words.
version: 1

tags:
  DIGIT:
    words: {0: [零, 〇], 1: [一, 么], 2: [二, 兩], 3: [三], 4: [四], 5: [五], 6: [六], 7: [七], 8: [八], 9: [九]}
  NUMBER:
    numbers: {from: 0, to: 99, as: [digits, zh, en]}
  FIGURES:
    digits: [1, 2, 3, 4, 5, 6]
  FOUR_FIGURES:
    digits: [4]

  # How many of something.
  COUNT:
    rules:
      - NUMBER
      - a | an: 1
      - a? couple of?: 2
      - 幾 | a? few | several: 3

  # A number that names something, such as a train.
  CODE:
    rules:
      - FIGURES
      - NUMBER: {weight: 0.2}
      - DIGIT=a DIGIT=b DIGIT=c: $a * 100 + $b * 10 + $c
      - DIGIT=a DIGIT=b DIGIT=c DIGIT=d: $a * 1000 + $b * 100 + $c * 10 + $d
      - DIGIT=a 百 零? NUMBER=b: $a * 100 + $b
