config: anchors.yml
db: { host: naming, port: 9 }
