upstreams:
  - host: payments
  - host: stock
levels: { Http-Client: warn }
db: { host: from-yaml }
