db-host: a
db:
  host: b
