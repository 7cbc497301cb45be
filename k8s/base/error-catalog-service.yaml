apiVersion: apps/v1
kind: Deployment
metadata:
  name: error-catalog-service
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels: {app.kubernetes.io/name: error-catalog-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: error-catalog-service, app.kubernetes.io/part-of: rootward}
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
            matchLabels: {app.kubernetes.io/name: error-catalog-service}
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: error-catalog-service}
      containers:
        - name: service
          image: rootward/error-catalog-service:0.1.0
          envFrom:
            - configMapRef: {name: common}
            - configMapRef: {name: backends}
            - configMapRef: {name: postgres}
            - configMapRef: {name: error-catalog-service}
          env:
            - name: ROOTWARD_AUTH_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: {name: rootward-admin, key: token}
            - name: ROOTWARD_POSTGRES_PASSWORD
              valueFrom:
                secretKeyRef: {name: rootward-db-app, key: password}
          ports:
            - {name: http, containerPort: 8080}
          # A start waits for the database, and may then migrate it.
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 2
            failureThreshold: 900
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
            requests: {cpu: 250m, memory: 1Gi}
            limits: {cpu: "2", memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 4Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: error-catalog-service
  labels: {app.kubernetes.io/part-of: rootward}
spec:
  selector: {app.kubernetes.io/name: error-catalog-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: error-catalog-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: error-catalog-service}
