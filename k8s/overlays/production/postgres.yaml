apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: rootward-db
spec:
  # The major version that Rootward is tested with. The operator's own default moves on.
  imageName: ghcr.io/cloudnative-pg/postgresql:17-standard-trixie
  instances: 3
  bootstrap:
    initdb: {database: rootward, owner: rootward}
  postgresql:
    # What was acknowledged must outlive the primary.
    synchronous: {method: any, number: 1}
  resources:
    requests: {cpu: 500m, memory: 4Gi}
    limits: {memory: 4Gi}
  storage:
    size: 100Gi
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: postgres
spec:
  podSelector:
    matchLabels: {cnpg.io/cluster: rootward-db}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: troubleshooting-service}
        - podSelector:
            matchLabels: {app.kubernetes.io/name: error-catalog-service}
      ports:
        - {port: 5432}
    - from:
        - podSelector:
            matchLabels: {cnpg.io/cluster: rootward-db}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: cnpg-system}
