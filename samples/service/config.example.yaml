## The settings of orders. A line with one # shows a default: remove the # to change it.

## Port to listen on
# port: 3000

## How long a request may take
# timeout: "30s"

## Sites that may call it from a browser
# origins: []

## Where callers reach it
## [default: derived]
## publicUrl: <url>

## Proxy for outgoing calls
## [null unsets it]
## proxy: <url>

## The services that it calls
## upstreams: <json>

## Where invoices go
## storage: <json>

## Certificate, in PEM
## [required with the tls options]
## tls.cert: <file>

## Its private key
## [required with the tls options] [secret]
## tls.key: <file>

db:
  ## Host of the database
  # host: localhost

  ## Its port
  # port: 5432

  ## User to connect as
  # user: orders

  ## That user's password
  ## [required] [secret]
  password:

  ## Connections to keep open
  ## [1 to 100]
  # poolSize: 10

log:
  ## The least that is logged
  ## [choices: debug, info, error]
  # level: info

  ## One JSON object a line
  # json: false
