apiVersion: apps/v1
kind: Deployment
metadata:
  name: macs-workers
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: workers }
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    metadata:
      labels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: workers }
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
            matchLabels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: workers }
      containers:
        - name: workers
          image: macs-hub
          args: [serve, --only, workers, --host, 0.0.0.0, --port, '4006']
          ports:
            - { name: http, containerPort: 4006 }
          envFrom:
            - configMapRef: { name: macs-settings }
          env:
            - name: DATABASE_URL
              valueFrom: { secretKeyRef: { name: macs-secrets, key: DATABASE_URL } }
            - name: REDIS_URL
              valueFrom: { secretKeyRef: { name: macs-secrets, key: REDIS_URL } }
            - name: MACS_SERVICE_SECRET
              valueFrom: { secretKeyRef: { name: macs-secrets, key: MACS_SERVICE_SECRET } }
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
          resources:
            requests: { cpu: 250m, memory: 512Mi }
            limits: { cpu: '2', memory: 3Gi }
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
  name: macs-workers
spec:
  selector: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: workers }
  ports:
    - { name: http, port: 4006, targetPort: http }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: macs-workers
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: macs-workers }
  minReplicas: 2
  maxReplicas: 6
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 80 }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: macs-workers
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: workers }
