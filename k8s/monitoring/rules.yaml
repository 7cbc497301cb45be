apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: rootward
  labels: {release: kube-prometheus-stack}
spec:
  groups:
    - name: rootward
      rules:
        - alert: RootwardServiceDown
          expr: 'absent(up{job="ui-web"} == 1)'
          for: 2m
          labels: {severity: critical, service: ui-web}
          annotations:
            summary: 'No replica of ui-web answers.'
        - alert: RootwardServiceDown
          expr: 'absent(up{job="troubleshooting-service"} == 1)'
          for: 2m
          labels: {severity: critical, service: troubleshooting-service}
          annotations:
            summary: 'No replica of troubleshooting-service answers.'
        - alert: RootwardServiceDown
          expr: 'absent(up{job="error-catalog-service"} == 1)'
          for: 2m
          labels: {severity: critical, service: error-catalog-service}
          annotations:
            summary: 'No replica of error-catalog-service answers.'
        - alert: RootwardServiceDown
          expr: 'absent(up{job="gateway-udp"} == 1)'
          for: 2m
          labels: {severity: critical, service: gateway-udp}
          annotations:
            summary: 'No replica of gateway-udp answers.'
        - alert: RootwardServiceDown
          expr: 'absent(up{job="gateway-sctp"} == 1)'
          for: 2m
          labels: {severity: critical, service: gateway-sctp}
          annotations:
            summary: 'No replica of gateway-sctp answers.'
        - alert: RootwardKafkaUnreachable
          expr: 'rootward_kafka_up == 0'
          for: 1m
          labels: {severity: critical}
          annotations:
            summary: '{{ $labels.pod }} cannot reach Kafka.'
        - alert: RootwardDiagnosisHeldUp
          expr: 'rate(rootward_failed_rounds_total[2m]) > 0'
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: '{{ $labels.pod }} cannot commit its work. Is PostgreSQL up?'
        - alert: RootwardInTrouble
          expr: 'rootward_troubles > 0'
          for: 2m
          labels: {severity: critical}
          annotations:
            summary: '{{ $labels.pod }} cannot do all its work. The dashboard says why.'
        - alert: RootwardConsumerBehind
          expr: 'max by (topic) (rootward_consumer_lag) > 10000'
          for: 5m
          labels: {severity: warning}
          annotations:
            summary: '{{ $value }} records of {{ $labels.topic }} wait.'
        - alert: RootwardSlowDiagnosis
          expr: 'histogram_quantile(0.9, sum by (le) (rate(rootward_time_to_root_cause_seconds_bucket[30m]))) > 60'
          for: 10m
          labels: {severity: warning}
          annotations:
            summary: 'One root cause in ten takes over a minute.'
        - alert: RootwardDropsMessages
          expr: 'sum by (listener) (rate(rootward_listener_inbound_total{outcome=~"queue-full|publish-failed|dropped-by-kernel"}[5m])) > 0'
          for: 1m
          labels: {severity: warning}
          annotations:
            summary: 'The {{ $labels.listener }} listener loses messages.'
        - alert: RootwardDeadLetters
          expr: 'sum by (topic) (increase(rootward_dead_letters_total[15m])) > 0'
          labels: {severity: warning}
          annotations:
            summary: 'Records of {{ $labels.topic }} could not be handled.'
        - alert: RootwardWebhooksWait
          expr: 'max(rootward_webhooks_pending) > 0'
          for: 30m
          labels: {severity: warning}
          annotations:
            summary: 'Webhook deliveries have been waiting for half an hour.'
