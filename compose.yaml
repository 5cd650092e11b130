# Three nodes behind a proxy. docs/cluster.md lists what .env must hold.
name: guildhall

x-node: &node
  build: .
  init: true
  restart: unless-stopped
  # Longer than the drain delay and the 10 seconds that requests under way get.
  stop_grace_period: 30s
  depends_on:
    postgres: { condition: service_healthy }
    pgbouncer: { condition: service_started }
    valkey: { condition: service_started }
  environment:
    DATABASE_URL: postgresql://guildhall:${POSTGRES_PASSWORD:?}@pgbouncer:6432/guildhall
    DATABASE_DIRECT_URL: postgresql://guildhall:${POSTGRES_PASSWORD:?}@postgres:5432/guildhall
    REDIS_URL: redis://:${REDIS_PASSWORD:?}@valkey:6379
    GUILDHALL_ADMIN_SECRET: ${GUILDHALL_ADMIN_SECRET:?}
    GUILDHALL_MASTER_KEY: ${GUILDHALL_MASTER_KEY:?}
    GUILDHALL_PUBLIC_URL: ${GUILDHALL_PUBLIC_URL:?}
    GUILDHALL_S3_URL: ${GUILDHALL_S3_URL:?}
    GUILDHALL_S3_REGION: ${GUILDHALL_S3_REGION:-us-east-1}
    GUILDHALL_S3_ACCESS_KEY_ID: ${GUILDHALL_S3_ACCESS_KEY_ID:?}
    GUILDHALL_S3_SECRET_ACCESS_KEY: ${GUILDHALL_S3_SECRET_ACCESS_KEY:?}
    GUILDHALL_TRUSTED_PROXIES: 172.29.14.0/24
    GUILDHALL_DRAIN_DELAY_SECONDS: '5'

services:
  node1: *node
  node2: *node
  node3: *node

  proxy:
    image: caddy:2
    restart: unless-stopped
    ports: ['80:80', '443:443']
    configs: [{ source: caddyfile, target: /etc/caddy/Caddyfile }]
    volumes: ['certificates:/data']

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: guildhall
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=guildhall]
      interval: 2s
      retries: 30

  pgbouncer:
    # PgBouncer's makers publish no image, so this is Debian's package.
    build:
      dockerfile_inline: |
        FROM debian:trixie-slim
        RUN apt-get update && apt-get install --yes --no-install-recommends pgbouncer && rm -rf /var/lib/apt/lists/*
    user: nobody
    command: [/usr/sbin/pgbouncer, /etc/pooler/pgbouncer.ini]
    restart: unless-stopped
    configs:
      - { source: pgbouncer, target: /etc/pooler/pgbouncer.ini }
      - { source: pgbouncer-users, target: /etc/pooler/users.txt }

  valkey:
    image: valkey/valkey:8
    restart: unless-stopped
    command: [valkey-server, --save, '', --requirepass, '${REDIS_PASSWORD:?}']

configs:
  caddyfile:
    content: |
      ${GUILDHALL_PUBLIC_URL:?} {
        reverse_proxy node1:4000 node2:4000 node3:4000 {
          lb_policy least_conn
          lb_try_duration 5s
          health_uri /ready
          health_interval 2s
        }
      }
  pgbouncer:
    content: |
      [databases]
      guildhall = host=postgres
      [pgbouncer]
      listen_addr = *
      unix_socket_dir =
      auth_type = scram-sha-256
      auth_file = /etc/pooler/users.txt
      pool_mode = transaction
      max_prepared_statements = 500
      server_login_retry = 1
  pgbouncer-users:
    content: |
      "guildhall" "${POSTGRES_PASSWORD:?}"

networks:
  default:
    ipam:
      config: [{ subnet: 172.29.14.0/24 }]

volumes:
  certificates:
  postgres:
