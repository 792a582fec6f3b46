watches:
  - line.messages
  - line.acks
