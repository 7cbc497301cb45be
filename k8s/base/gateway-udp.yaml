apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway-udp
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels: {app.kubernetes.io/name: gateway-udp}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gateway-udp, app.kubernetes.io/part-of: rootward}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
        # For SNMP on 162, GIST on 270 and syslog on 514, without a capability.
        sysctls:
          - {name: net.ipv4.ip_unprivileged_port_start, value: "162"}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: gateway-udp}
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: gateway-udp}
      containers:
        - name: service
          image: rootward/gateway-udp:0.1.0
          envFrom:
            - configMapRef: {name: common}
            - configMapRef: {name: backends}
            - configMapRef: {name: gateway-udp}
          env:
            - name: ROOTWARD_AUTH_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: {name: rootward-admin, key: token}
            - name: ROOTWARD_GATEWAY_UDP_ID
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
          ports:
            - {name: http, containerPort: 8080}
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 2
            failureThreshold: 90
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          # It leaves Kafka out, or an outage would take every replica out of service.
          readinessProbe:
            httpGet: {path: /q/health/group/serving, port: http}
            periodSeconds: 3
            timeoutSeconds: 3
          resources:
            requests: {cpu: 250m, memory: 768Mi}
            limits: {cpu: "2", memory: 768Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 256Mi}
---
apiVersion: v1
kind: Service
metadata:
  name: gateway-udp
  labels: {app.kubernetes.io/part-of: rootward}
spec:
  selector: {app.kubernetes.io/name: gateway-udp}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gateway-udp
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gateway-udp}
