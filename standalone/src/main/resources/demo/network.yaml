# The demo's invented ISP. Each check asks one of the demo's loopback endpoints or agents, or the registrar.
domain: demo.example
vantage: [metro-1, metro-2]
peers:
  - {address: "NEIGHBOUR", covers: "domain=carrier.example"}
elements:
  - name: core-1
    class: router
    site: centre
    addresses: [198.51.100.1]
    coordinates: {latitude: 52.3, longitude: 5.05}
    checks:
      lowH: {http: "ENDPOINTS/health/core-1"}
  - name: core-2
    class: router
    site: centre
    addresses: [198.51.100.2]
    coordinates: {latitude: 51.95, longitude: 6.05}
    checks:
      lowH: {http: "ENDPOINTS/health/core-2"}
  - name: edge-north
    class: router
    site: north
    addresses: [198.51.100.3]
    coordinates: {latitude: 52.85, longitude: 5.55}
    checks:
      lowH: {http: "ENDPOINTS/health/edge-north"}
  - name: edge-harbour
    class: router
    site: harbour
    addresses: [198.51.100.4]
    coordinates: {latitude: 51.85, longitude: 4.25}
    checks:
      lowH: {http: "ENDPOINTS/health/edge-harbour"}
  - name: edge-south
    class: router
    site: south
    addresses: [198.51.100.5]
    coordinates: {latitude: 51.35, longitude: 5.35}
    checks:
      lowH: {http: "ENDPOINTS/health/edge-south"}

  # No check can see a duct. It is presumed cut when every link in it fails.
  - {name: duct-7, class: fibre, sharedRisk: true}

  - name: backbone-a
    class: link
    dependsOn: [core-1, core-2]
    checks:
      lowH: {http: "ENDPOINTS/health/backbone-a"}
      highU: {http: "ENDPOINTS/load/backbone-a"}
  - name: backbone-b
    class: link
    dependsOn: [core-1, core-2]
    checks:
      lowH: {http: "ENDPOINTS/health/backbone-b"}
      highU: {http: "ENDPOINTS/load/backbone-b"}
  - name: north-uplink
    class: link
    dependsOn: [core-1, edge-north]
    checks:
      lowH: {http: "ENDPOINTS/health/north-uplink"}
      highU: {http: "ENDPOINTS/load/north-uplink"}
  - name: harbour-uplink
    class: link
    dependsOn: [core-1, edge-harbour, duct-7]
    checks:
      lowH: {http: "ENDPOINTS/health/harbour-uplink"}
      highU: {http: "ENDPOINTS/load/harbour-uplink"}
  - name: south-uplink
    class: link
    dependsOn: [core-2, edge-south, duct-7]
    checks:
      lowH: {http: "ENDPOINTS/health/south-uplink"}
      highU: {http: "ENDPOINTS/load/south-uplink"}

  - name: lsp-north-harbour
    class: lsp
    rsvp: {source: 198.51.100.3, destination: 198.51.100.4, tunnelId: 1}
    dependsOn: [north-uplink, harbour-uplink]
    checks:
      lowH: {http: "ENDPOINTS/health/lsp-north-harbour"}
  - name: lsp-north-south
    class: lsp
    rsvp: {source: 198.51.100.3, destination: 198.51.100.5, tunnelId: 2}
    dependsOn:
      - north-uplink
      - anyOf: [backbone-a, backbone-b]
      - south-uplink
    checks:
      lowH: {http: "ENDPOINTS/health/lsp-north-south"}

  - name: transit
    class: uplink
    dependsOn: [core-2, "domain=carrier.example,name=wave-12"]
    checks:
      lowH: {http: "ENDPOINTS/health/transit"}

  # These two routers have SNMP agents, from which the checks learn what exactly is wrong.
  - name: metro-1
    class: router
    site: east
    snmp: {address: 127.0.0.1, port: FIRST_AGENT}
    coordinates: {latitude: 52.45, longitude: 6.5}
    checks:
      lowH: {http: "ENDPOINTS/health/metro-1"}
  - name: metro-2
    class: router
    site: east
    snmp: {address: 127.0.0.1, port: SECOND_AGENT}
    coordinates: {latitude: 52.8, longitude: 6.85}
    checks:
      lowH: {http: "ENDPOINTS/health/metro-2"}
  - name: metro-link
    class: link
    connects: [metro-1, metro-2]
    ports: [TenGigE0/0/1, TenGigE0/0/1]
    igp: ospf
    checks:
      lowH: auto
  - name: hosting-bgp
    class: bgp-session
    bgp: {router: metro-1, peer: 192.0.2.66, prefixes: [203.0.113.0/24]}
    checks:
      lowH: auto

  # No customer complains of these. Only a healthy node's protocol error tells of their faults.
  - name: studio-decoder
    class: host
    addresses: [198.51.100.21]
    checks:
      lowH: {http: "ENDPOINTS/health/studio-decoder"}
  - name: studio-stream
    class: stream
    st2: {origin: 198.51.100.20, uniqueId: 41}
    dependsOn: [studio-decoder]
    checks:
      lowH: {http: "ENDPOINTS/health/studio-stream"}
  - name: voice-gateway
    class: host
    addresses: [198.51.100.31]
    checks:
      lowH: {http: "ENDPOINTS/health/voice-gateway"}
  - name: voice-flow
    class: flow
    nsis: {source: 198.51.100.30, destination: 198.51.100.31}
    dependsOn: [voice-gateway]
    checks:
      lowH: {http: "ENDPOINTS/health/voice-flow"}
  - name: portal-server
    class: host
    checks:
      lowH: {http: "ENDPOINTS/health/portal-server"}
  - name: portal-pool
    class: pool
    dependsOn: [portal-server]
    checks:
      lowH:
        - {pool: demo-portal}
        - {http: "ENDPOINTS/health/portal-pool"}

  # The customers' services.
