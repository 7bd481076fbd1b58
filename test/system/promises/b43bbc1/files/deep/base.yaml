levels: { Http-Client: warn, db: info }
limits:
  api: { read: 1, write: 2 }
upstreams:
  - host: payments
  - host: stock
    port: 81
uplinks:
  npm:
    url: https://npm.example/
    retries: 5
  my-mirror:
    url: https://mirror.example/
pool: { min: 2 }
data:
  a: { b: 1, text: '1' }
  list: [1, 2]
