apiVersion: apps/v1
kind: Deployment
metadata:
  name: macs-coordination
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: coordination }
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    metadata:
      labels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: coordination }
    spec:
      automountServiceAccountToken: false
      # Kubernetes would otherwise set variables such as MACS_GATEWAY_PORT, among the hub's own.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      terminationGracePeriodSeconds: 45
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: coordination }
      containers:
        - name: coordination
          image: macs-hub
          args: [serve, --only, coordination, --host, 0.0.0.0, --port, '4001']
          ports:
            - { name: http, containerPort: 4001 }
          envFrom:
            - configMapRef: { name: macs-settings }
          env:
            - name: DATABASE_URL
              valueFrom: { secretKeyRef: { name: macs-secrets, key: DATABASE_URL } }
            - name: REDIS_URL
              valueFrom: { secretKeyRef: { name: macs-secrets, key: REDIS_URL } }
            - name: MACS_SERVICE_SECRET
              valueFrom: { secretKeyRef: { name: macs-secrets, key: MACS_SERVICE_SECRET } }
            - name: MACS_ADMIN_TOKEN
              valueFrom: { secretKeyRef: { name: macs-secrets, key: MACS_ADMIN_TOKEN } }
            - name: SMTP_URL
              valueFrom: { secretKeyRef: { name: macs-secrets, key: SMTP_URL, optional: true } }
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 5
          lifecycle:
            # Requests go on arriving until every node has heard that the pod is leaving.
            preStop:
              exec: { command: [sleep, '5'] }
          resources:
            requests: { cpu: 250m, memory: 256Mi }
            limits: { cpu: '2', memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - name: tmp
          emptyDir: { sizeLimit: 1Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: macs-coordination
spec:
  selector: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: coordination }
  ports:
    - { name: http, port: 4001, targetPort: http }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: macs-coordination
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: macs-coordination }
  minReplicas: 2
  maxReplicas: 4
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 80 }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: macs-coordination
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: coordination }
