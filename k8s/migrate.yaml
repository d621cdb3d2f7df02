# Every role also migrates as it starts, under one lock, so nothing has to wait for this Job. It gives a rollout one
# thing to watch, and one log to read when a migration fails.
apiVersion: batch/v1
kind: Job
metadata:
  name: macs-migrate
spec:
  # A Job cannot be changed, so it removes itself to make way for the next release's. To apply a change sooner, first
  #   kubectl --namespace macs delete job macs-migrate
  ttlSecondsAfterFinished: 600
  backoffLimit: 3
  template:
    metadata:
      labels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: migrate }
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      # Kubernetes would otherwise set variables such as MACS_GATEWAY_PORT, among the hub's own.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: migrate
          image: macs-hub
          args: [migrate]
          env:
            - name: DATABASE_URL
              valueFrom: { secretKeyRef: { name: macs-secrets, key: DATABASE_URL } }
          resources:
            requests: { cpu: 250m, memory: 256Mi }
            limits: { cpu: '1', memory: 512Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
