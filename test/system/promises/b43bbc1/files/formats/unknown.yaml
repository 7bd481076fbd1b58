name: a
colour: red
db:
  hots: b
