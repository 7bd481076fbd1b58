timeout: 10s
origins:
  - https://shop.example.com
db:
  host: db.internal
  poolSize: 20
log:
  level: info
