apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway-sctp
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels: {app.kubernetes.io/name: gateway-sctp}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gateway-sctp, app.kubernetes.io/part-of: rootward}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: gateway-sctp}
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: gateway-sctp}
      containers:
        - name: service
          image: rootward/gateway-sctp:0.1.0
          envFrom:
            - configMapRef: {name: common}
            - configMapRef: {name: backends}
            - configMapRef: {name: gateway-sctp}
          env:
            - name: ROOTWARD_AUTH_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: {name: rootward-admin, key: token}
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
            requests: {cpu: 100m, memory: 512Mi}
            limits: {cpu: "2", memory: 512Mi}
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
  name: gateway-sctp
  labels: {app.kubernetes.io/part-of: rootward}
spec:
  selector: {app.kubernetes.io/name: gateway-sctp}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gateway-sctp
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gateway-sctp}
---
# Where the replicas find each other, before they are ready too.
apiVersion: v1
kind: Service
metadata:
  name: gateway-sctp-peers
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/name: gateway-sctp}
  ports:
    - {name: sctp-in-udp, protocol: UDP, port: 9899}
