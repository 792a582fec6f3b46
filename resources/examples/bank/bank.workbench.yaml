watches:
  - Account.allInstances.balance->sum()
