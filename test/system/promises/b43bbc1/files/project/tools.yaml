other: 1
tool:
  tidy:
    width: 60
    colour: red
