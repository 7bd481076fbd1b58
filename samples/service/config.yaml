# What every environment shares. The environment's own file is laid over it.
timeout: 10s
origins:
  - https://shop.example.com
upstreams:
  - host: payments.internal
  - host: stock.internal
    port: 8081
storage:
  kind: disk
  path: data
proxy: http://proxy.internal:3128
db:
  host: db.internal
  poolSize: 20
log:
  level: info
