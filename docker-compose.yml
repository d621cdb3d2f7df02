# The hub as a process for each role, on one machine. Copy .env.example to .env, fill it in, and run
#   docker compose up --build --detach

x-confined: &confined
  read_only: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  restart: unless-stopped
  logging:
    driver: local

x-database: &database
  DATABASE_URL: postgres://macs:${POSTGRES_PASSWORD:?Set it in .env}@postgres:5432/macs

x-settings: &settings
  <<: *database
  REDIS_URL: redis://:${REDIS_PASSWORD:?Set it in .env}@redis:6379
  MACS_SERVICE_SECRET: ${MACS_SERVICE_SECRET:?Set it in .env}
  # These are passed on from .env, where they are set there.
  MACS_SUBGRAPH_TIMEOUT_MS:
  MACS_DATABASE_POOL:
  MACS_PREPARED_STATEMENTS:
  MACS_TRUST_PROXY:
  MACS_PUBLIC_URL:
  MACS_ALERT_FEEDS:
  MACS_ALERT_POLL_SECONDS:
  MACS_ALERT_DAYS:
  MACS_MAX_ALERT_BYTES:
  MACS_LOG_LEVEL:
  MACS_TIME_ZONE:
  MACS_CURRENCY:
  MACS_CORS_ORIGINS:
  MACS_WEBHOOK_ALLOW:
  SMTP_URL:
  MACS_MAIL_FROM:
  MACS_RATE_LIMIT:
  MACS_ANONYMOUS_RATE_LIMIT:
  MACS_SIGN_IN_RATE_LIMIT:
  MACS_MAX_DEPTH:
  MACS_MAX_COST:
  MACS_MAX_REQUEST_BYTES:
  MACS_MAX_PAGE_SIZE:
  MACS_MAX_TEXT_LENGTH:
  MACS_MAX_GEOMETRY_BYTES:
  MACS_MAX_IMPORT_BYTES:
  MACS_MAX_UNPACKED_BYTES:
  MACS_MAX_DESTINATIONS:
  MACS_MAX_SUBSCRIPTIONS:
  MACS_MAX_BACKLOG_BYTES:
  MACS_MAX_STALL_SECONDS:
  MACS_HUB_NAME:
  MACS_PARTNERS_FILE:
  MACS_PAPER:
  MACS_MAP_TILES:
  MACS_MAP_CREDIT:
  MACS_PASSWORD_RATE_LIMIT:
  MACS_SESSION_HOURS:
  MACS_MAX_ATTACHMENT_BYTES:
  MACS_PRINT_THREADS:
  MACS_PRINT_QUEUE:
  MACS_PRINT_SECONDS:

x-subgraphs: &subgraphs
  MACS_COORDINATION_URL: http://coordination:4001
  MACS_PLANNING_URL: http://planning:4002
  MACS_LOGISTICS_URL: http://logistics:4003
  MACS_OPERATIONS_URL: http://operations:4004
  MACS_FINANCE_URL: http://finance:4005

x-hub: &hub
  <<: *confined
  build: .
  init: true
  tmpfs: [/tmp]

x-role: &role
  <<: *hub
  environment: *settings
  # A role drains for up to 30 s.
  stop_grace_period: 40s
  # Roles do not wait for each other: the hub serves with some of them down.
  depends_on:
    migrate:
      condition: service_completed_successfully
    redis:
      condition: service_started

x-healthcheck: &healthcheck
  interval: 10s
  timeout: 5s
  retries: 3
  start_period: 60s

# The image has no curl.
x-probe: &probe 'fetch(process.argv[1]).then(({ ok }) => process.exit(ok ? 0 : 1), () => process.exit(1))'

services:
  postgres:
    <<: *confined
    image: postgres:18-bookworm
    user: postgres
    # Each process of the hub keeps up to 10 connections. This leaves room for a second replica of every role.
    command: [postgres, -c, max_connections=200]
    environment:
      POSTGRES_USER: macs
      POSTGRES_DB: macs
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes: ['postgres:/var/lib/postgresql']
    tmpfs: [/tmp, '/var/run/postgresql:mode=1777']
    shm_size: 256m
    stop_grace_period: 60s
    healthcheck:
      <<: *healthcheck
      # Over TCP, since the server that sets up a new database answers on the socket, and then stops.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, macs]

  redis:
    <<: *confined
    image: redis:7.2-bookworm
    user: redis
    command:
      - redis-server
      # BullMQ cannot work with a queue that has lost some of its keys.
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD:?Set it in .env}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Set it in .env}
    volumes: ['redis:/data']
    healthcheck:
      <<: *healthcheck
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]

  migrate:
    <<: *hub
    command: [migrate]
    environment: *database
    restart: 'no'
    depends_on:
      postgres:
        condition: service_healthy

  coordination:
    <<: *role
    command: [serve, --only, coordination, --host, 0.0.0.0, --port, '4001']
    environment:
      <<: *settings
      MACS_ADMIN_TOKEN: ${MACS_ADMIN_TOKEN:?Set it in .env}
    healthcheck:
      <<: *healthcheck
      test: [CMD, node, -e, *probe, 'http://127.0.0.1:4001/readyz']

  planning:
    <<: *role
    command: [serve, --only, planning, --host, 0.0.0.0, --port, '4002']
    healthcheck:
      <<: *healthcheck
      test: [CMD, node, -e, *probe, 'http://127.0.0.1:4002/readyz']

  logistics:
    <<: *role
    command: [serve, --only, logistics, --host, 0.0.0.0, --port, '4003']
    healthcheck:
      <<: *healthcheck
      test: [CMD, node, -e, *probe, 'http://127.0.0.1:4003/readyz']

  operations:
    <<: *role
    command: [serve, --only, operations, --host, 0.0.0.0, --port, '4004']
    healthcheck:
      <<: *healthcheck
      test: [CMD, node, -e, *probe, 'http://127.0.0.1:4004/readyz']

  finance:
    <<: *role
    command: [serve, --only, finance, --host, 0.0.0.0, --port, '4005']
    healthcheck:
      <<: *healthcheck
      test: [CMD, node, -e, *probe, 'http://127.0.0.1:4005/readyz']

  workers:
    <<: *role
    command: [serve, --only, workers, --host, 0.0.0.0, --port, '4006']
    environment:
      <<: [*settings, *subgraphs]
    healthcheck:
      <<: *healthcheck
      test: [CMD, node, -e, *probe, 'http://127.0.0.1:4006/readyz']

  gateway:
    <<: *role
    command: [serve, --only, gateway, --host, 0.0.0.0, --port, '4000']
    environment:
      <<: [*settings, *subgraphs]
    ports: ['${PUBLISH_AT:-127.0.0.1:4000}:4000']
    healthcheck:
      <<: *healthcheck
      test: [CMD, node, -e, *probe, 'http://127.0.0.1:4000/readyz']

volumes:
  postgres:
  redis:
