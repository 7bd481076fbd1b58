port: 80
mailCatcher: null
storage:
  kind: s3
  bucket: shop-${REGION:?set it}
