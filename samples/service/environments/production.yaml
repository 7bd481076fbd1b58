storage:
  kind: s3
  bucket: orders-${REGION:?set it to the region of this cluster}
log:
  json: true
