watches:
  - c.decision
