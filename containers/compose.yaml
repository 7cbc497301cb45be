# The five services with a Kafka and a PostgreSQL, on one host. See docs/guides/deployment.md.
name: rootward

x-service: &service
  restart: unless-stopped
  read_only: true
  # JNA and Netty load their native libraries from there.
  tmpfs: ["/tmp:exec,mode=1777"]
  cap_drop: [ALL]
  stop_grace_period: 60s
  depends_on:
    kafka: {condition: service_started}
    postgres: {condition: service_healthy}

x-backend: &backend
  ROOTWARD_KAFKA_SERVERS: kafka:9092
  ROOTWARD_AUTH_ADMIN_TOKEN: ${ADMIN_TOKEN:?set ADMIN_TOKEN to 16 or more characters}

x-database: &database
  ROOTWARD_POSTGRES_ADDRESS: postgres:5432
  ROOTWARD_POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}

services:
  ui-web:
    <<: *service
    image: rootward/ui-web:0.1.0
    build: {context: .., dockerfile: containers/Containerfile, target: ui-web}
    environment:
      ROOTWARD_FRONT_DOOR_TROUBLESHOOTING_URL: http://troubleshooting-service:8080
      ROOTWARD_FRONT_DOOR_ERROR_CATALOG_URL: http://error-catalog-service:8080
      ROOTWARD_FRONT_DOOR_GATEWAY_UDP_URL: http://gateway-udp:8080
      ROOTWARD_FRONT_DOOR_GATEWAY_SCTP_URL: http://gateway-sctp:8080
    ports:
      - "${ADDRESS:-127.0.0.1}:8080:8080/tcp"
  troubleshooting-service:
    <<: *service
    image: rootward/troubleshooting-service:0.1.0
    build: {context: .., dockerfile: containers/Containerfile, target: troubleshooting-service}
    # Lets icmp checks send without a capability.
    sysctls: {net.ipv4.ping_group_range: 10001 10001}
    environment:
      <<: [*backend, *database]
      ROOTWARD_GRAPHQL_ERROR_CATALOG_URL: http://error-catalog-service:8080
  error-catalog-service:
    <<: *service
    image: rootward/error-catalog-service:0.1.0
    build: {context: .., dockerfile: containers/Containerfile, target: error-catalog-service}
    environment:
      <<: [*backend, *database]
  gateway-udp:
    <<: *service
    image: rootward/gateway-udp:0.1.0
    build: {context: .., dockerfile: containers/Containerfile, target: gateway-udp}
    # For SNMP on 162, GIST on 270 and syslog on 514, without a capability.
    sysctls: {net.ipv4.ip_unprivileged_port_start: "162"}
    environment:
      <<: *backend
      ROOTWARD_GATEWAY_UDP_ID: compose
      ROOTWARD_LISTENERS_ST2_RAW_IP: "false"
      ROOTWARD_LISTENERS_RSVP_RAW_IP: "false"
      ROOTWARD_LISTENERS_GDT_ALLOW: ${ALLOW:-none}
      ROOTWARD_LISTENERS_ST2_ALLOW: ${ALLOW:-none}
      ROOTWARD_LISTENERS_GIST_ALLOW: ${ALLOW:-none}
      ROOTWARD_LISTENERS_GIMPS_ALLOW: ${ALLOW:-none}
      ROOTWARD_LISTENERS_RSVP_ALLOW: ${ALLOW:-none}
      ROOTWARD_LISTENERS_SNMP_ALLOW: ${ALLOW:-none}
      ROOTWARD_LISTENERS_SYSLOG_ALLOW: ${ALLOW:-none}
      ROOTWARD_LISTENERS_TZSP_ALLOW: ${ALLOW:-none}
      ROOTWARD_LISTENERS_VXLAN_ALLOW: ${ALLOW:-none}
    ports:
      - "${ADDRESS:-127.0.0.1}:7347:7347/udp"
      - "${ADDRESS:-127.0.0.1}:7348:7348/udp"
      - "${ADDRESS:-127.0.0.1}:270:270/udp"
      - "${ADDRESS:-127.0.0.1}:270:270/tcp"
      - "${ADDRESS:-127.0.0.1}:7349:7349/udp"
      - "${ADDRESS:-127.0.0.1}:7349:7349/tcp"
      - "${ADDRESS:-127.0.0.1}:1698:1698/udp"
      - "${ADDRESS:-127.0.0.1}:1699:1699/udp"
      - "${ADDRESS:-127.0.0.1}:162:162/udp"
      - "${ADDRESS:-127.0.0.1}:514:514/udp"
      - "${ADDRESS:-127.0.0.1}:514:514/tcp"
      - "${ADDRESS:-127.0.0.1}:6514:6514/tcp"
      - "${ADDRESS:-127.0.0.1}:37008:37008/udp"
      - "${ADDRESS:-127.0.0.1}:4789:4789/udp"
  gateway-sctp:
    <<: *service
    image: rootward/gateway-sctp:0.1.0
    build: {context: .., dockerfile: containers/Containerfile, target: gateway-sctp}
    environment:
      <<: *backend
      ROOTWARD_SCTP_STACK: usrsctp
      ROOTWARD_SCTP_RAW_ENABLED: "false"
      ROOTWARD_LISTENERS_ASAP_ALLOW: ${ALLOW:-none}
    ports:
      - "${ADDRESS:-127.0.0.1}:3863:3863/tcp"
      - "${ADDRESS:-127.0.0.1}:9899:9899/udp"
  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: "broker,controller"
      KAFKA_LISTENERS: "PLAINTEXT://:9092,CONTROLLER://localhost:9093"
      KAFKA_ADVERTISED_LISTENERS: "PLAINTEXT://kafka:9092"
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: "1@localhost:9093"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data/topics
    volumes: ["kafka:/var/lib/kafka/data"]
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: rootward
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=rootward]
      interval: 2s
      retries: 60
    volumes: ["postgres:/var/lib/postgresql/data"]

volumes:
  kafka: {}
  postgres: {}
