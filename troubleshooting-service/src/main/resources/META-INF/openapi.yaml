# Summaries, bodies and examples. Routes, parameters and answers come from the resources.
openapi: 3.1.0
paths:
  /api/v1/hypotheses:
    post:
      summary: Report one problem, or up to 50,000, all or nothing
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "#/components/schemas/Hypothesis"
                - {type: array, maxItems: 50000, items: {$ref: "#/components/schemas/Hypothesis"}}
            example: {element: acme-vpn, type: lowH, domain: isp-a.example}
  /api/v1/tests:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [element]
              properties:
                element: {type: string, description: A name or an address}
                type: {type: string, enum: [lowH, highU], description: Every check if left out}
                domain: {type: string, description: The default domain if left out}
            example: {element: acme-vpn, domain: isp-a.example}
  /api/v1/changes:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "#/components/schemas/PostedChange"
                - {type: array, maxItems: 10000, items: {$ref: "#/components/schemas/PostedChange"}}
            example: {device: ams1, domain: isp-a.example, user: deploy-bot, text: Prefix lists 2031-03-04}
  /api/v1/problems:
    get: {summary: "List problems, newest first"}
  /api/v1/problems.csv:
    get: {summary: Export problems for a spreadsheet}
  /api/v1/problems/{id}:
    get: {summary: Show a problem with its evidence}
  /api/v1/problems/{id}/tree:
    get: {summary: Show everything that was considered as a problem's cause}
  /api/v1/questions:
    get: {summary: List the checks that wait for a person}
  /api/v1/questions/{id}/answer:
    post:
      summary: Answer a question; yes confirms its problem
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [answer]
              properties:
                answer: {type: string, enum: ["yes", "no", unknown]}
            example: {answer: "yes"}
  /api/v1/incidents:
    get: {summary: "List incidents, newest first, or find one by its ticket"}
  /api/v1/incidents.csv:
    get: {summary: Export incidents and their figures for a spreadsheet}
  /api/v1/incidents/{id}:
    get: {summary: Show an incident}
    patch:
      summary: "Set the ticket, repair time or owner, or correct the incident; null removes a value"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                ticket: {type: [string, "null"], maxLength: 200}
                expectedRepairAt: {type: [string, "null"], format: date-time}
                owner: {type: [string, "null"], maxLength: 200}
                severity: {enum: [critical, major, minor, null]}
                title: {type: [string, "null"], maxLength: 300}
                actualCause: {type: [string, "null"], maxLength: 2000}
                diagnosisRight: {type: [boolean, "null"]}
            example: {ticket: INC-4711, expectedRepairAt: "2031-03-04T12:00:00Z"}
  /api/v1/incidents/{id}/tree:
    get: {summary: "Show the root cause, what it has explained, and what was ruled out"}
  /api/v1/incidents/{id}/timeline:
    get: {summary: "List what happened, oldest first"}
  /api/v1/incidents/{id}/affected:
    get: {summary: "List the affected elements, by name"}
  /api/v1/incidents/{id}/affected.csv:
    get: {summary: Export the affected elements for a spreadsheet}
  /api/v1/incidents/{id}/figures:
    get: {summary: "Count its reports, and time its diagnosis and repair"}
  /api/v1/incidents/{id}/report:
    get: {summary: "Write the post-incident report, as Markdown"}
  /api/v1/incidents/{id}/report.json:
    get: {summary: Give the same report as sections of plain text}
  /api/v1/availability:
    get: {summary: "List each service's availability by month, without planned work"}
  /api/v1/availability.csv:
    get: {summary: Export availability for a spreadsheet}
  /api/v1/incidents/{id}/acknowledge:
    post: {summary: "Acknowledge it, and own it if nobody does"}
  /api/v1/incidents/{id}/approve:
    post: {summary: Let a repair webhook run}
  /api/v1/incidents/{id}/repaired:
    post: {summary: "Start the retest, which alone resolves the incident"}
  /api/v1/incidents/{id}/notes:
    post:
      summary: Add a note to the timeline
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [text]
              properties:
                text: {type: string, maxLength: 10000}
            example: {text: A splicing crew is on its way}
  /api/v1/incidents/{id}/defer:
    delete: {summary: End the deferral}
    post:
      summary: Put the repair off
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [until]
              properties:
                until: {type: string, format: date-time}
            example: {until: "2031-03-05T02:00:00Z"}
  /api/v1/events:
    get:
      summary: Follow the changes to incidents as server-sent events
      description: >-
        The events are `ready`, `opened`, `updated`, `resolved`, `heartbeat`, and `reset` if some were missed.
        Give the last id back in `Last-Event-ID` or `after` to resume. The answer never ends, so try it with `curl -N`.
  /api/v1/summary:
    get: {summary: Count the open incidents and the reports behind them}
  /api/v1/statistics:
    get: {summary: "Give the times to diagnose, acknowledge and repair, by default of the last 30 days"}
  /api/v1/statistics/incidents:
    get: {summary: List incidents with their figures}
  /api/v1/elements:
    get: {summary: List and search elements with their health}
  /api/v1/elements/{name}:
    get: {summary: "Show an element, by its name or an address"}
  /api/v1/elements/{name}/impact:
    get: {summary: List what would be touched if the element failed}
  /api/v1/elements/{name}/status:
    get: {summary: "Say whether a service is part of a known incident, and when that will be repaired"}
  /api/v1/maintenance:
    get: {summary: List the windows that have not ended}
    post:
      summary: Plan a maintenance window
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [end]
              properties:
                element: {type: string}
                elements: {type: array, items: {type: string}, maxItems: 1000}
                site: {type: string}
                repeat: {type: string, description: An iCalendar RRULE, maxLength: 200}
                domain: {type: string}
                start: {type: string, description: Now if left out}
                end: {type: string}
                timeZone: {type: string, description: For times without an offset}
                reason: {type: string, maxLength: 1000}
            example:
              {element: core-1, start: "2031-03-04 02:00", end: "2031-03-04 04:00", timeZone: Europe/Oslo, reason: New line card}
  /api/v1/maintenance/coverage:
    get: {summary: List the windows with the elements that each covers}
  /api/v1/maintenance/notices:
    get: {summary: "List carriers' latest notices, with their unknown circuits"}
    post:
      summary: "Take a carrier's iCalendar notice, alone or inside a mail"
      requestBody:
        required: true
        content:
          text/calendar:
            schema: {type: string}
          message/rfc822:
            schema: {type: string}
  /api/v1/maintenance/{id}:
    get: {summary: "Show what a window will take down, and the spares that are taken"}
    delete: {summary: End a maintenance window}
  /api/v1/peers:
    get: {summary: Show other experts' capabilities and our place in the hierarchy}
  /api/v1/inventory:
    get: {summary: List the domains}
  /api/v1/inventory/{domain}:
    get:
      summary: Give an inventory as JSON, or as YAML if that is accepted
      description: The `ETag` is its version. Honours `If-Match` and `If-None-Match`.
    delete:
      summary: Delete a domain, closing its incidents and keeping its history
      description: Honours `If-Match`.
    put:
      summary: Put an inventory in force, all or nothing
      description: "Takes the query parameter `dryRun`. Honours `If-Match` and `If-None-Match: *`."
      requestBody:
        required: true
        content:
          application/yaml:
            schema: {type: string}
            example: |
              domain: isp-a.example
              elements:
                - {name: core-1, class: router, checks: {lowH: {tcp: "192.0.2.1:22"}}}
                - {name: acme-vpn, class: service, dependsOn: [core-1]}
  /api/v1/inventory/{domain}/discovery:
    get: {summary: "Show how the last crawl went, and how far a running one has come"}
    post:
      summary: Crawl the network now
      description: >-
        Takes `dryRun` and `forget`. With `seeds` and `within`, and perhaps `community`, it sets the
        inventory's `discovery` and makes the domain if needed.
  /api/v1/inventory/{domain}/import:
    post:
      summary: Merge a CSV or GraphML file into an inventory
      description: Takes the query parameters `dryRun`, `prune` and `vantage`. Honours `If-Match`.
      requestBody:
        required: true
        content:
          text/csv:
            schema: {type: string}
            example: |
              name,class,dependsOn
              core-1,router,
              acme-vpn,service,core-1
  /api/v1/inventory/{domain}/versions:
    get: {summary: List who changed an inventory and when}
  /api/v1/inventory/{domain}/versions/{version}:
    get: {summary: "Give a version as JSON, or as YAML if that is accepted"}
  /api/v1/inventory/{domain}/versions/{version}/difference:
    get: {summary: Show what a version changed}
  /api/v1/inventory/{domain}/versions/{version}/restore:
    post:
      summary: Put an earlier version in force again
      description: Takes the query parameter `dryRun`. Honours `If-Match`.
  /api/v1/inventory/{domain}/netbox:
    get: {summary: Show how the last reading of NetBox went}
    post: {summary: Read the NetBox that the inventory names}
components:
  schemas:
    PostedChange:
      type: object
      required: [device, text]
      properties:
        device: {type: string}
        domain: {type: string}
        text: {type: string, maxLength: 2000}
        user: {type: string, maxLength: 200}
        time: {type: string, format: date-time}
    Hypothesis:
      type: object
      required: [element]
      properties:
        element: {type: string}
        type: {$ref: "#/components/schemas/ProblemType"}
        domain: {type: string, description: The default domain if left out}
    IncidentState:
      examples:
        - id: 01c1b0a4-3c00-7a10-8f3e-5d2a6c1b9e07
          state: open
          domain: isp-a.example
          severity: critical
          summary: "Fibre duct-7 has failed: All that share it fail: harbour-uplink, south-uplink"
          affectedCount: 412
          rootCause:
            problemId: 01c1b0a4-3430-7c55-9b21-0e4f7a8d3c16
            type: badHW
            status: Isolated
            certainty: presumed
            element: {name: duct-7, class: fibre, domain: isp-a.example}
            untested: []
            alternatives: []
          openedAt: "2031-03-04T06:00:00Z"
          expectedRepairAt: "2031-03-04T12:00:00Z"
          ticket: INC-4711
          acknowledgedBy: noc
          acknowledgedAt: "2031-03-04T06:02:10Z"
          flapping: false
          inMaintenance: false
          awaitsApproval: false
    ProblemState:
      examples:
        - id: 01c1b0a4-2c60-7d02-a6c4-71b5e09f2a38
          domain: isp-a.example
          type: lowH
          status: Covered
          open: true
          element: {name: acme-vpn, class: service, domain: isp-a.example}
          certainty: tested
          remote: false
          openedAt: "2031-03-04T05:59:56Z"
    AffectedElement:
      examples:
        - name: acme-vpn
          class: service
          domain: isp-a.example
          problemId: 01c1b0a4-2c60-7d02-a6c4-71b5e09f2a38
          type: lowH
          status: Covered
          since: "2031-03-04T05:59:56Z"
    ElementLine:
      examples:
        - name: ams1-fra1
          class: link
          domain: isp-a.example
          addresses: []
          connects: [ams1, fra1]
          dependsOn: [[duct-7]]
          health: affected
          incidents: [01c1b0a4-3c00-7a10-8f3e-5d2a6c1b9e07]
    Impacted:
      examples:
        - {name: acme-vpn, class: service, domain: isp-a.example, effect: redundancy-lost, via: lsp-1}
    Figures:
      examples:
        - {reports: 1840, firstReportAt: "2031-03-04T05:59:56Z", secondsToDiagnose: 4.0, secondsToAcknowledge: 130.0}
    OpenSummary:
      examples:
        - reports: 1840
          incidents: 1
          affectedElements: 412
          unacknowledged: 0
          bySeverity: {critical: 1, major: 0, minor: 0}
          diagnosing: 0
          recovering: 0
          unexplained: 0
