# The train and bus wordings of the spoken-typed set, for hassil. The benchmark adds the lists of names.
language: zh
intents:
  train:
    data:
      - sentences:
          - 我想<date><time>從{station:origin}搭火車到{station:destination}
          - <date><time>有沒有從{station:origin}去{station:destination}的自強號
          - 請問<date>{station:origin}到{station:destination}的火車
          - 我要坐火車去{station:destination}[，]從{station:origin}出發
          - 幫我查{station:origin}往{station:destination}的區間車[，]<time>的
          - 嗯[，]那個[，]{station:origin}到{station:destination}最後一班火車是幾點
  bus:
    data:
      - sentences:
          - "{bus_route:route}公車還有多久到{bus_stop:stop}"
          - 我在{bus_stop:stop}[，]{bus_route:route}公車什麼時候來
expansion_rules:
  digit: (一|二|三|四|五|六|七|八|九)
  number: (<digit>|[<digit>]十[<digit>])
  date: (今天|明天|後天|大後天|[這個|下](星期|禮拜|週)(<digit>|天|日)|<number>月<number>號)
  time: (早上|上午|中午|下午|傍晚|晚上)<number>點[半|<number>[分]]
